#include "acceptor.h"

#include <errno.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "channel.h"
#include "connection.h"
#include "http.h"
#include "log.h"
#include "metrics.h"
#include "port.h"
#include "target.h"

enum {
    ACCEPTS_PER_TURN = 64,
    // A room's first viewers share its thread, which saves a wake-up a frame. A crowd is spread.
    VIEWERS_AT_HOME = 64,
    REFUSED_SECONDS =
        3, // for the request of a connection past a limit, which sets the refusal's form
};

static const double sweep_period_s = 10, pause_s = 0.1;

struct guest {
    struct acceptor *acceptor;
    struct arrival arrival;
    struct timer timer;
    ssize_t peeked;
    bool refused;
    LIST_ENTRY(guest) link;
};

struct acceptor {
    struct http_net *net;
    struct loop *loop;
    struct sockaddr_storage address;
    ev_io watcher;
    // Guests are in an epoll set of our own. libev unregisters a descriptor only some time after it
    // is told to, by when another thread may have closed it.
    ev_io guest_set;
    struct timer sweep_timer, pause_timer;
    int64_t complain_ms;
    size_t next_thread;
    arrival_handler *handler;
    void *user;
    LIST_HEAD(, guest) guests;
    char peek[32768];
};

// `head` is the start of a request, or empty.
static size_t choose_thread(struct acceptor *acceptor, const char *head)
{
    struct http_net *net = acceptor->net;
    size_t threads = net->arcade->thread_count;
    char name[ROOM_NAME_SIZE];
    _Static_assert(ROOM_NAME_LENGTH == 67, "the width in the format below");
    struct channel *channel = threads > 1 && sscanf(head, "GET /r/%67[a-z0-9_-]", name) == 1
                                  ? arcade_find(net->arcade, name)
                                  : NULL;
    size_t index = channel && channel->viewers < VIEWERS_AT_HOME
                       ? (size_t)(channel->home - net->arcade->stages)
                       : threads;
    channel_drop(channel);
    return index < threads ? index : acceptor->next_thread++ % threads;
}

static void forget_guest(struct guest *guest)
{
    epoll_ctl(guest->acceptor->guest_set.fd, EPOLL_CTL_DEL, guest->arrival.fd, NULL);
    timer_stop(&guest->timer, guest->acceptor->loop);
    LIST_REMOVE(guest, link);
    free(guest);
}

static void wake_at(int fd, int bytes)
{
    setsockopt(fd, SOL_SOCKET, SO_RCVLOWAT, &bytes, sizeof bytes);
}

static void hand_over(struct guest *guest, const char *head)
{
    struct acceptor *acceptor = guest->acceptor;
    size_t thread = choose_thread(acceptor, head);
    struct arrival arrival = guest->arrival;
    if (guest->peeked)
        wake_at(arrival.fd, 1);
    share_watch(arrival.share, NULL, NULL, NULL);
    forget_guest(guest);
    acceptor->handler(acceptor->user, thread, &arrival);
}

static void close_guest(void *target, void *unused)
{
    (void)unused;
    struct guest *guest = target;
    struct arrival arrival = guest->arrival;
    arrival_uncount(guest->acceptor->net, &arrival);
    forget_guest(guest);
    close(arrival.fd);
}

static void send_refusal(const struct http_net *net, int fd, int status, const char *sentence)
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
    send_refusal(guest->acceptor->net, guest->arrival.fd, status, sentence);
    guest->refused = true;
    wake_at(guest->arrival.fd, 1);
    timer_start(&guest->timer, guest->acceptor->loop, CLOSING_MS / 1000.0, 0, close_guest, guest);
}

static void refuse_guest(struct guest *guest, enum metric metric, int status, const char *sentence)
{
    metric_add(metric, 1);
    turn_away(guest, status, sentence);
}

static void on_guest_late(void *target, void *unused)
{
    struct guest *guest = target;
    if (guest->arrival.refusal && !guest->acceptor->net->settings->tls_cert)
        refuse_guest(guest, METRIC_REFUSED_CONNECTIONS, 503, guest->arrival.refusal);
    else if (guest->peeked) // browsers open spare connections, and leave them unused
        refuse_guest(guest, METRIC_REFUSED_TIMEOUT, 408, http_too_slow);
    else
        close_guest(guest, unused);
}

static void on_guest_ousted(void *target, void *unused)
{
    struct guest *guest = target;
    const struct http_net *net = guest->acceptor->net;
    metric_add(METRIC_REFUSED_CONNECTIONS, 1);
    if (!guest->refused && !net->settings->tls_cert)
        send_refusal(net, guest->arrival.fd, 503, connection_ousted);
    close_guest(guest, unused);
}

// The library gets the mended line in place of the one that it would refuse.
static void accept_head(struct guest *guest, char *head)
{
    size_t length = strcspn(head, "\n") + 1;
    guest->arrival.mended_line = target_mend(head);
    if (guest->arrival.mended_line)
        recv(guest->arrival.fd, head, length, 0);
    hand_over(guest, head);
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
    struct acceptor *acceptor = guest->acceptor;
    char *head = acceptor->peek;
    ssize_t limit = acceptor->net->settings->max_header_bytes;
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
    if (acceptor->net->settings->tls_cert) {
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
            accept_head(guest, head);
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

static void receive(struct acceptor *acceptor, int fd, const struct sockaddr *peer)
{
    struct http_net *net = acceptor->net;
    struct arrival arrival = {.fd = fd, .address = address_of(peer)};
    if (!arrival_count(net, &arrival)) {
        if (!net->settings->tls_cert) {
            recv(fd, acceptor->peek, sizeof acceptor->peek, 0);
            send_refusal(net, fd, 503, arrival.refusal);
        }
        close(fd);
        return;
    }
    int seconds = arrival.refusal ? REFUSED_SECONDS : net->settings->handshake_seconds;
    arrival.deadline_ms = clock_ms() + seconds * INT64_C(1000);
    struct guest *guest = allocate(sizeof *guest);
    guest->acceptor = acceptor;
    guest->arrival = arrival;
    LIST_INSERT_HEAD(&acceptor->guests, guest, link);
    timer_start(&guest->timer, acceptor->loop, seconds, 0, on_guest_late, guest);
    share_watch(arrival.share, acceptor->loop, on_guest_ousted, guest);
    struct epoll_event interest = {.events = EPOLLIN, .data.ptr = guest};
    if (epoll_ctl(acceptor->guest_set.fd, EPOLL_CTL_ADD, fd, &interest) != 0)
        close_guest(guest, NULL);
}

static void resume(void *target, void *unused)
{
    (void)unused;
    struct acceptor *acceptor = target;
    ev_io_start(loop_events(acceptor->loop), &acceptor->watcher);
}

static void on_acceptable(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)flags;
    struct acceptor *acceptor = OWNER_OF(watcher, struct acceptor, watcher);
    for (int i = 0; i < ACCEPTS_PER_TURN; i++) {
        struct sockaddr_storage peer = {0};
        socklen_t size = sizeof peer;
        int fd =
            accept4(watcher->fd, (struct sockaddr *)&peer, &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
        if (fd >= 0) {
            receive(acceptor, fd, (struct sockaddr *)&peer);
            continue;
        }
        if (errno != EMFILE && errno != ENFILE && errno != ENOBUFS && errno != ENOMEM)
            return;
        // The connection stays in the kernel's queue, so trying again at once would spin.
        if (bucket_take(&acceptor->complain_ms, clock_ms(), 10000, 1))
            log_warning("New connections must wait: %s. Raise the limit on open files, or lower "
                        "max-connections.",
                        strerror(errno));
        ev_io_stop(events, watcher);
        timer_start(&acceptor->pause_timer, acceptor->loop, pause_s, 0, resume, acceptor);
        return;
    }
}

static void sweep(void *limits, void *unused)
{
    (void)unused;
    address_limits_sweep(limits, clock_ns());
}

struct acceptor *acceptor_new(struct http_net *net, char error[SENTENCE_SIZE])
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
    struct acceptor *acceptor = allocate(sizeof *acceptor);
    ev_io_init(&acceptor->guest_set, on_guests_readable, guest_set, EV_READ);
    acceptor->net = net;
    acceptor->loop = loop_new("acceptor");
    socklen_t size = sizeof acceptor->address;
    getsockname(fd, (struct sockaddr *)&acceptor->address, &size);
    struct address address = address_of(acceptor_address(acceptor));
    net->on_loopback = address_is_loopback(&address);
    ev_io_init(&acceptor->watcher, on_acceptable, fd, EV_READ);
    return acceptor;
}

void acceptor_open(struct acceptor *acceptor, arrival_handler *handler, void *user)
{
    acceptor->handler = handler;
    acceptor->user = user;
    resume(acceptor, NULL);
    ev_io_start(loop_events(acceptor->loop), &acceptor->guest_set);
    timer_start(&acceptor->sweep_timer, acceptor->loop, sweep_period_s, sweep_period_s, sweep,
                acceptor->net->limits);
    loop_start(acceptor->loop, 0);
}

void acceptor_free(struct acceptor *acceptor)
{
    if (!acceptor)
        return;
    loop_stop(acceptor->loop);
    for (struct guest *guest = LIST_FIRST(&acceptor->guests), *next; guest; guest = next) {
        next = LIST_NEXT(guest, link);
        close_guest(guest, NULL);
    }
    loop_drain(acceptor->loop);
    close(acceptor->watcher.fd);
    close(acceptor->guest_set.fd);
    loop_free(acceptor->loop);
    free(acceptor);
}

const struct sockaddr *acceptor_address(const struct acceptor *acceptor)
{
    return (const struct sockaddr *)&acceptor->address;
}
