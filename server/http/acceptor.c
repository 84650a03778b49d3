#include "doorway.h"

#include <errno.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "channel.h"
#include "connection.h"
#include "http.h"
#include "log.h"
#include "metrics.h"
#include "port.h"

enum {
    ACCEPTS_PER_TURN = 64,
    // A room's first viewers share its thread, which saves a wake-up a frame. A crowd is spread.
    VIEWERS_AT_HOME = 64,
    REFUSED_SECONDS =
        3, // for the request of a connection past a limit, which sets the refusal's form
};

static const double sweep_period_s = 10, pause_s = 0.1;

const char too_many_from_address[] = "Your address has too many connections to this server "
                                     "(max-connections-per-address). Close some, and try again.";
static const char too_many[] = "The server is full (max-connections). Try again later.";

struct guest {
    struct doorway *doorway;
    struct arrival arrival;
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
    // Guests are in an epoll set of our own. libev unregisters a descriptor only some time after it
    // is told to, by when another thread may have closed it.
    ev_io guest_set;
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
    struct channel *channel =
        net->worker_count > 1 && sscanf(head, "GET /r/%67[a-z0-9_-]", name) == 1
            ? arcade_find(net->arcade, name)
            : NULL;
    size_t index = channel && channel->viewers < VIEWERS_AT_HOME
                       ? (size_t)(channel->home - net->arcade->stages)
                       : net->worker_count;
    channel_drop(channel);
    return &net->workers[index < net->worker_count ? index
                                                   : doorway->next_worker++ % net->worker_count];
}

static void adopt(void *worker, void *arrival)
{
    connection_adopt(worker, arrival);
    free(arrival);
}

static void forget_guest(struct guest *guest)
{
    epoll_ctl(guest->doorway->guest_set.fd, EPOLL_CTL_DEL, guest->arrival.fd, NULL);
    timer_stop(&guest->timer, guest->doorway->loop);
    LIST_REMOVE(guest, link);
    free(guest);
}

static void wake_at(int fd, int bytes)
{
    setsockopt(fd, SOL_SOCKET, SO_RCVLOWAT, &bytes, sizeof bytes);
}

static void hand_over(struct guest *guest, const char *head)
{
    struct worker *worker = choose_worker(guest->doorway, head);
    struct arrival *arrival = allocate(sizeof *arrival);
    *arrival = guest->arrival;
    if (guest->peeked)
        wake_at(arrival->fd, 1);
    forget_guest(guest);
    loop_post(worker->loop, adopt, worker, arrival);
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

static void send_refusal(const struct net *net, int fd, int status, const char *sentence)
{
    struct bytes response = {0};
    http_write_error(&response, net, status, sentence);
    send(fd, response.data, response.size, MSG_NOSIGNAL | MSG_DONTWAIT);
    shutdown(fd, SHUT_WR);
    bytes_destroy(&response);
}

// Closing a socket with unread bytes resets it, which can lose the answer, so it is read a while.
static void turn_away(struct guest *guest, int status, const char *sentence)
{
    send_refusal(guest->doorway->net, guest->arrival.fd, status, sentence);
    guest->refused = true;
    wake_at(guest->arrival.fd, 1);
    timer_start(&guest->timer, guest->doorway->loop, CLOSING_MS / 1000.0, 0, close_guest, guest);
}

static void refuse_guest(struct guest *guest, enum metric metric, int status, const char *sentence)
{
    metric_add(metric, 1);
    turn_away(guest, status, sentence);
}

static void on_guest_late(void *target, void *unused)
{
    struct guest *guest = target;
    if (guest->arrival.refusal && !guest->doorway->net->settings->tls_cert)
        turn_away(guest, 503, guest->arrival.refusal);
    else if (guest->peeked) // browsers open spare connections, and leave them unused
        refuse_guest(guest, METRIC_REFUSED_TIMEOUT, 408, http_too_slow);
    else
        close_guest(guest, unused);
}

// libwebsockets would hang up on the others without a word.
static bool has_known_method(const char *head)
{
    static const char *const methods[] = {"GET ",    "HEAD ",    "POST ", "PUT ",
                                          "DELETE ", "OPTIONS ", "PATCH "};
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (strncmp(head, methods[i], strlen(methods[i])) == 0)
            return true;
    return false;
}

static void read_guest(struct guest *guest)
{
    struct doorway *doorway = guest->doorway;
    char *head = doorway->peek;
    ssize_t limit = doorway->net->settings->max_header_bytes;
    ssize_t size = recv(guest->arrival.fd, head, (size_t)limit, guest->refused ? 0 : MSG_PEEK);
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
    bool is_http = head[0] >= 'A' && head[0] <= 'Z';
    if (doorway->net->settings->tls_cert) {
        if (is_http)
            refuse_guest(guest, METRIC_REFUSED_MALFORMED, 400,
                         "The server speaks TLS on this port. Use https:// instead of http://.");
        else
            hand_over(guest, "");
    } else if (!is_http) {
        refuse_guest(guest, METRIC_REFUSED_MALFORMED, 400,
                     "This is not an HTTP request. The server speaks plain http:// on this port.");
    } else if (memmem(head, (size_t)size, "\n\r\n", 3) || memmem(head, (size_t)size, "\n\n", 2)) {
        if (has_known_method(head))
            hand_over(guest, head);
        else
            refuse_guest(guest, METRIC_REFUSED_MALFORMED, 501,
                         "The server does not know this method.");
    } else if (size == limit) {
        refuse_guest(guest, METRIC_REFUSED_SIZE, 431, http_headers_too_large);
    } else {
        guest->peeked = size;
        wake_at(guest->arrival.fd, (int)size + 1);
    }
}

static void on_guests_readable(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)events, (void)flags;
    struct epoll_event ready[ACCEPTS_PER_TURN];
    int count = epoll_wait(watcher->fd, ready, ACCEPTS_PER_TURN, 0);
    for (int i = 0; i < count; i++)
        read_guest(ready[i].data.ptr);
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
    int seconds = arrival.refusal ? REFUSED_SECONDS : net->settings->handshake_seconds;
    arrival.deadline_ms = clock_ms() + seconds * INT64_C(1000);
    struct guest *guest = allocate(sizeof *guest);
    guest->doorway = doorway;
    guest->arrival = arrival;
    LIST_INSERT_HEAD(&doorway->guests, guest, link);
    timer_start(&guest->timer, doorway->loop, seconds, 0, on_guest_late, guest);
    struct epoll_event interest = {.events = EPOLLIN, .data.ptr = guest};
    if (epoll_ctl(doorway->guest_set.fd, EPOLL_CTL_ADD, fd, &interest) != 0)
        close_guest(guest, NULL);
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
        int fd =
            accept4(watcher->fd, (struct sockaddr *)&peer, &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
        if (fd >= 0) {
            receive(doorway, fd, (struct sockaddr *)&peer);
            continue;
        }
        if (errno != EMFILE && errno != ENFILE && errno != ENOBUFS && errno != ENOMEM)
            return;
        // The connection stays in the kernel's queue, so trying again at once would spin.
        if (bucket_take(&doorway->complain_ms, clock_ms(), 10000, 1))
            log_warning("New connections must wait: %s. Raise the limit on open files, or lower "
                        "max-connections.",
                        strerror(errno));
        ev_io_stop(events, watcher);
        timer_start(&doorway->pause_timer, doorway->loop, pause_s, 0, resume, doorway);
        return;
    }
}

static void sweep(void *gate, void *unused)
{
    (void)unused;
    gate_sweep(gate, clock_ns());
}

struct doorway *doorway_new(struct net *net, char error[SENTENCE_SIZE])
{
    int fd = port_open(net->settings, error);
    if (fd < 0)
        return NULL;
    int guest_set = epoll_create1(EPOLL_CLOEXEC);
    if (guest_set < 0) {
        snprintf(error, SENTENCE_SIZE,
                 "Cannot wait for connections: %s. Raise the limit on open files.",
                 strerror(errno));
        close(fd);
        return NULL;
    }
    struct doorway *doorway = allocate(sizeof *doorway);
    ev_io_init(&doorway->guest_set, on_guests_readable, guest_set, EV_READ);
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
    ev_io_start(loop_events(doorway->loop), &doorway->guest_set);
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
    close(doorway->guest_set.fd);
    loop_free(doorway->loop);
    free(doorway);
}

const struct sockaddr *doorway_address(const struct doorway *doorway)
{
    return (const struct sockaddr *)&doorway->address;
}
