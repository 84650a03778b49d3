#include "doorway.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <unistd.h>

#include "channel.h"
#include "connection.h"
#include "http.h"
#include "log.h"
#include "metrics.h"

enum {
    ACCEPTS_PER_TURN = 64,
    // A room's first viewers share its thread, which saves a wake-up a frame. A crowd is spread.
    VIEWERS_AT_HOME = 64,
    LINGER_MS = 1000,
};

static const double sweep_period_s = 10, pause_s = 0.1;

const char too_many_from_address[] = "Your address has too many connections to this server "
                                     "(max-connections-per-address). Close some, and try again.";
static const char too_many[] = "The server is full (max-connections). Try again later.";

struct guest {
    struct doorway *doorway;
    struct arrival arrival;
    ev_io watcher;
    struct timer timer;
    ssize_t peeked;
    bool refused;
    LIST_ENTRY(guest) link;
};

struct doorway {
    struct net *net;
    struct loop *loop;
    struct sockaddr_storage address;
    ev_io watcher;
    struct timer sweep_timer, pause_timer;
    int64_t complain_ms;
    size_t next_worker;
    LIST_HEAD(, guest) guests;
    char peek[32768];
};

void arrival_uncount(struct net *net, const struct arrival *arrival)
{
    if (arrival->counted_by_address)
        gate_leave(net->gate, &arrival->address);
    atomic_fetch_sub(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, -1);
}

// `head` is the start of a request, or empty.
static struct worker *choose_worker(struct doorway *doorway, const char *head)
{
    struct net *net = doorway->net;
    char name[ROOM_NAME_SIZE];
    _Static_assert(ROOM_NAME_LENGTH == 67, "the width in the format below");
    struct channel *channel = net->worker_count > 1 && sscanf(head, "GET /r/%67[a-z0-9_-]", name) == 1
                                  ? arcade_find(net->arcade, name)
                                  : NULL;
    size_t index = channel && channel->viewers < VIEWERS_AT_HOME
                       ? (size_t)(channel->home - net->arcade->stages)
                       : net->worker_count;
    channel_drop(channel);
    return &net->workers[index < net->worker_count ? index : doorway->next_worker++ % net->worker_count];
}

static void adopt(void *worker, void *arrival)
{
    connection_adopt(worker, arrival);
    free(arrival);
}

static void hand_over(struct doorway *doorway, struct arrival arrival, const char *head)
{
    struct worker *worker = choose_worker(doorway, head);
    loop_post(worker->loop, adopt, worker, memcpy(allocate(sizeof arrival), &arrival, sizeof arrival));
}

static void forget_guest(struct guest *guest)
{
    ev_io_stop(loop_events(guest->doorway->loop), &guest->watcher);
    timer_stop(&guest->timer, guest->doorway->loop);
    LIST_REMOVE(guest, link);
    free(guest);
}

static void close_guest(void *target, void *unused)
{
    (void)unused;
    struct guest *guest = target;
    struct arrival arrival = guest->arrival;
    arrival_uncount(guest->doorway->net, &arrival);
    forget_guest(guest);
    close(arrival.fd);
}

static void wake_at(int fd, int bytes)
{
    setsockopt(fd, SOL_SOCKET, SO_RCVLOWAT, &bytes, sizeof bytes);
}

static void send_refusal(const struct net *net, int fd, int status, const char *sentence)
{
    struct bytes response = {0};
    http_write_error(&response, net, status, sentence);
    send(fd, response.data, response.size, MSG_NOSIGNAL | MSG_DONTWAIT);
    shutdown(fd, SHUT_WR);
    bytes_destroy(&response);
}

// Closing a socket with unread bytes resets it, which can lose the answer, so it is read a while.
static void refuse_guest(struct guest *guest, enum metric metric, int status, const char *sentence)
{
    metric_add(metric, 1);
    send_refusal(guest->doorway->net, guest->arrival.fd, status, sentence);
    guest->refused = true;
    wake_at(guest->arrival.fd, 1);
    timer_start(&guest->timer, guest->doorway->loop, LINGER_MS / 1000.0, 0, close_guest, guest);
}

static void on_guest_late(void *target, void *unused)
{
    struct guest *guest = target;
    if (guest->peeked) // browsers open spare connections, and leave them unused
        refuse_guest(guest, METRIC_REFUSED_TIMEOUT, 408, http_too_slow);
    else
        close_guest(guest, unused);
}

static void on_guest_readable(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)events, (void)flags;
    struct guest *guest = OWNER_OF(watcher, struct guest, watcher);
    struct doorway *doorway = guest->doorway;
    char *head = doorway->peek;
    ssize_t limit = doorway->net->settings->max_header_bytes;
    ssize_t size = recv(watcher->fd, head, (size_t)limit, guest->refused ? 0 : MSG_PEEK);
    if (size < 0 && errno == EAGAIN)
        return;
    // Waking with nothing new means that the peer has hung up.
    if (size <= 0 || (!guest->refused && size == guest->peeked)) {
        close_guest(guest, NULL);
        return;
    }
    if (guest->refused)
        return;
    head[size] = '\0';
    if (head[0] < 'A' || head[0] > 'Z') {
        refuse_guest(guest, METRIC_REFUSED_MALFORMED, 400,
                     "This is not an HTTP request. The server speaks plain http:// on this port.");
    } else if (memmem(head, (size_t)size, "\n\r\n", 3) || memmem(head, (size_t)size, "\n\n", 2)) {
        if (guest->peeked)
            wake_at(watcher->fd, 1);
        struct arrival arrival = guest->arrival;
        forget_guest(guest);
        hand_over(doorway, arrival, head);
    } else if (size == limit) {
        refuse_guest(guest, METRIC_REFUSED_SIZE, 431, http_headers_too_large);
    } else {
        guest->peeked = size;
        wake_at(watcher->fd, (int)size + 1);
    }
}

// False if the connection is to be closed at once.
static bool count(struct net *net, struct arrival *arrival)
{
    if (net->connections >= net->max_connections)
        arrival->refusal = too_many;
    else if (!gate_is_proxy(net->gate, &arrival->address) &&
             !(arrival->counted_by_address = gate_enter(net->gate, &arrival->address)))
        arrival->refusal = too_many_from_address;
    if (arrival->refusal)
        metric_add(METRIC_REFUSED_CONNECTIONS, 1);
    if (arrival->refusal && net->refused_connections >= MAX_REFUSED_CONNECTIONS)
        return false;
    atomic_fetch_add(arrival->refusal ? &net->refused_connections : &net->connections, 1);
    metric_add(METRIC_CONNECTIONS, 1);
    return true;
}

static void receive(struct doorway *doorway, int fd, const struct sockaddr *peer)
{
    struct net *net = doorway->net;
    struct arrival arrival = {.fd = fd, .address = address_of(peer)};
    if (!count(net, &arrival)) {
        if (!net->settings->tls_cert) {
            recv(fd, doorway->peek, sizeof doorway->peek, 0);
            send_refusal(net, fd, 503, arrival.refusal);
        }
        close(fd);
        return;
    }
    int seconds = arrival.refusal ? 1 : net->settings->handshake_seconds;
    arrival.deadline_ms = clock_ms() + seconds * INT64_C(1000);
    if (net->settings->tls_cert) {
        hand_over(doorway, arrival, "");
        return;
    }
    struct guest *guest = allocate(sizeof *guest);
    guest->doorway = doorway;
    guest->arrival = arrival;
    LIST_INSERT_HEAD(&doorway->guests, guest, link);
    ev_io_init(&guest->watcher, on_guest_readable, fd, EV_READ);
    ev_io_start(loop_events(doorway->loop), &guest->watcher);
    timer_start(&guest->timer, doorway->loop, seconds, 0, on_guest_late, guest);
}

static void resume(void *target, void *unused)
{
    (void)unused;
    struct doorway *doorway = target;
    ev_io_start(loop_events(doorway->loop), &doorway->watcher);
}

static void on_acceptable(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)flags;
    struct doorway *doorway = OWNER_OF(watcher, struct doorway, watcher);
    for (int i = 0; i < ACCEPTS_PER_TURN; i++) {
        struct sockaddr_storage peer = {0};
        socklen_t size = sizeof peer;
        int fd = accept4(watcher->fd, (struct sockaddr *)&peer, &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
        if (fd >= 0) {
            receive(doorway, fd, (struct sockaddr *)&peer);
            continue;
        }
        if (errno != EMFILE && errno != ENFILE && errno != ENOBUFS && errno != ENOMEM)
            return;
        // The connection stays in the kernel's queue, so trying again at once would spin.
        if (bucket_take(&doorway->complain_ms, clock_ms(), 10000, 1))
            log_warning("New connections must wait: %s. Raise the limit on open files, or lower "
                        "max-connections.", strerror(errno));
        ev_io_stop(events, watcher);
        timer_start(&doorway->pause_timer, doorway->loop, pause_s, 0, resume, doorway);
        return;
    }
}

// Returns a listening socket, or -1 with errno set.
static int listen_on(const struct addrinfo *where)
{
    int fd = socket(where->ai_family, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    if (fd < 0)
        return -1;
    const int on = 1, off = 0;
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on); // accepted sockets inherit it
    if (where->ai_family == AF_INET6)
        setsockopt(fd, IPPROTO_IPV6, IPV6_V6ONLY, &off, sizeof off);
    if (bind(fd, where->ai_addr, where->ai_addrlen) == 0 && listen(fd, SOMAXCONN) == 0)
        return fd;
    int cause = errno;
    close(fd);
    errno = cause;
    return -1;
}

static int open_port(const struct settings *settings, char error[SENTENCE_SIZE])
{
    const char *host = settings->listen_host;
    char port[12];
    snprintf(port, sizeof port, "%d", settings->listen_port);
    struct addrinfo hints = {.ai_flags = AI_PASSIVE, .ai_socktype = SOCK_STREAM}, *found;
    int failure = getaddrinfo(host, port, &hints, &found);
    if (failure) {
        snprintf(error, SENTENCE_SIZE, "Cannot listen on \"%.100s\": %s. Give --listen one of this "
                 "machine's addresses, or :%s for all of them.", host ? host : "", gai_strerror(failure), port);
        return -1;
    }
    // IPv6's wildcard covers IPv4 too. For a name such as localhost, IPv4 is what everyone has.
    int fd = -1, cause = 0, preferred = host ? AF_INET : AF_INET6;
    for (int pass = 0; pass < 2; pass++) {
        for (struct addrinfo *a = found; a && fd < 0 && cause != EADDRINUSE; a = a->ai_next) {
            if ((a->ai_family == preferred) == (pass == 0) && (fd = listen_on(a)) < 0)
                cause = errno;
        }
    }
    freeaddrinfo(found);
    if (fd < 0)
        snprintf(error, SENTENCE_SIZE, "Cannot listen on %.100s port %s: %s. %s",
                 host ? host : "every interface,", port, strerror(cause),
                 cause == EADDRINUSE ? "Stop the program that has the port, or choose another with --listen HOST:PORT."
                 : cause == EACCES   ? "Choose a port above 1023 with --listen."
                                     : "Give --listen one of this machine's addresses, or :PORT for all of them.");
    return fd;
}

static void sweep(void *gate, void *unused)
{
    (void)unused;
    gate_sweep(gate);
}

struct doorway *doorway_new(struct net *net, char error[SENTENCE_SIZE])
{
    int fd = open_port(net->settings, error);
    if (fd < 0)
        return NULL;
    struct doorway *doorway = allocate(sizeof *doorway);
    doorway->net = net;
    doorway->loop = loop_new("doorway");
    socklen_t size = sizeof doorway->address;
    getsockname(fd, (struct sockaddr *)&doorway->address, &size);
    struct address address = address_of(doorway_address(doorway));
    net->on_loopback = address_is_loopback(&address);
    ev_io_init(&doorway->watcher, on_acceptable, fd, EV_READ);
    return doorway;
}

void doorway_open(struct doorway *doorway)
{
    resume(doorway, NULL);
    timer_start(&doorway->sweep_timer, doorway->loop, sweep_period_s, sweep_period_s, sweep,
                doorway->net->gate);
    loop_start(doorway->loop, 0);
}

void doorway_free(struct doorway *doorway)
{
    if (!doorway)
        return;
    loop_stop(doorway->loop);
    for (struct guest *guest = LIST_FIRST(&doorway->guests), *next; guest; guest = next) {
        next = LIST_NEXT(guest, link);
        close_guest(guest, NULL);
    }
    close(doorway->watcher.fd);
    loop_free(doorway->loop);
    free(doorway);
}

const struct sockaddr *doorway_address(const struct doorway *doorway)
{
    return (const struct sockaddr *)&doorway->address;
}
