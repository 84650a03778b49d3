// Drives bench-load, whose commands are listed in load/load.c.
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { BUILD, launch, until } from '../../e2e/lib/server.mjs';

export const program = (name) => join(BUILD, 'bin', name);

export class Generator {
  constructor(flags = []) {
    this.process = launch(program('bench-load'), flags, { stdio: ['pipe', 'pipe', 'inherit'] });
    const { stdin, stdout, pid } = this.process.child;
    this.pid = pid;
    this.lines = createInterface({ input: stdout })[Symbol.asyncIterator]();
    stdin.on('error', () => {}); // `ask` reports its end
  }

  tell(line) {
    this.process.child.stdin.write(`${line}\n`);
  }

  async ask(line) {
    this.tell(line);
    const { value, done } = await this.lines.next();
    if (done) throw new Error(`The load generator ended with ${await this.process.exit}.`);
    return JSON.parse(value);
  }

  /** Seats a room's one player. `game` is what its stream is compared with. */
  play(port, room, game, { sampled = false, pauseMs = 250, tripMs = 0 } = {}) {
    this.tell(`join ${port} ${room} ${game} 1 ${Number(sampled)} ${pauseMs} ${tripMs}`);
  }

  watch(port, room, game, count, sampled = 0) {
    this.tell(`join ${port} ${room} ${game} ${count} ${sampled} 0 0`);
  }

  async joined() {
    await until(async () => (await this.ask('report')).waiting === 0, 'the visitors to join', 120000);
  }

  stop() {
    this.process.child.stdin.end();
    return this.process.exit;
  }
}
