// What Linux tells about this machine and its processes.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import os from 'node:os';
import { figure } from './table.mjs';

const read = (path) => readFileSync(path, 'utf8');

/** The cores that we may use. The first is the server's, and the second the load's. */
export const CORES = /Cpus_allowed_list:\s*(\S+)/
  .exec(read('/proc/self/status'))[1]
  .split(',')
  .flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });

/** Words to put before a command, to keep it on these cores. */
export const pinned = (...cores) => ['taskset', '-c', cores.join()];

/** Programs started later inherit this. */
export function pinSelf(cores) {
  execFileSync('taskset', ['-a', '-p', '-c', cores.join(), String(process.pid)]);
}

export function describeHardware() {
  const siblings = read(`/sys/devices/system/cpu/cpu${CORES[0]}/topology/thread_siblings_list`);
  const shared = siblings.split(/\D/).includes(String(CORES[1])) ? ', two threads of one physical core' : '';
  const virtual = /\bhypervisor\b/.test(read('/proc/cpuinfo')) ? ' in a virtual machine' : '';
  const system = /PRETTY_NAME="(.*)"/.exec(read('/etc/os-release'))?.[1];
  return (
    `Hardware: ${os.cpus()[0].model}${virtual}, cores ${CORES[0]} and ${CORES[1]} of ${os.cpus().length}${shared}, ` +
    `${figure(os.totalmem() / 2 ** 30)} GiB, Linux ${parseFloat(os.release())}, ${system}. ` +
    `Load average at the start: ${os.loadavg()[0]}.`
  );
}

function threadTimes(pid) {
  const threads = new Map();
  for (const id of readdirSync(`/proc/${pid}/task`)) {
    try {
      const folder = `/proc/${pid}/task/${id}`;
      threads.set(id, { name: read(`${folder}/comm`).trim(), ns: parseInt(read(`${folder}/schedstat`)) });
    } catch (error) {
      if (error.code !== 'ENOENT' && error.code !== 'ESRCH') throw error;
    }
  }
  return threads;
}

/** Gives a function that tells the CPU used since now, user and system, as shares of one core. */
export function cpuMeter(pid) {
  const before = threadTimes(pid);
  const startMs = performance.now();
  return () => {
    const after = threadTimes(pid);
    const wallNs = (performance.now() - startMs) * 1e6;
    const threads = [...after].map(([id, { name, ns }]) => ({ name, share: (ns - (before.get(id)?.ns ?? 0)) / wallNs }));
    return { share: threads.reduce((sum, thread) => sum + thread.share, 0), threads };
  };
}

/** Resident memory that is not a file's: the heap and the stacks. */
export function memoryKib(pid) {
  return Number(/^Anonymous:\s*(\d+)/m.exec(read(`/proc/${pid}/smaps_rollup`))[1]);
}
