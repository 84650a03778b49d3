#include "jetstream.h"

#include "basics.h"

enum { NAME_SIZE = 64, SUBJECT_SIZE = 256, WAIT_MS = 1000, OPENING_WAIT_MS = 5000 };
enum { ELECTION_MS = 10000, RETRY_MS = 250 };

static const char operation_header[] = "KV-Operation";

struct jetstream {
    const struct settings *settings;
    natsConnection *connection;
    jsCtx *js, *patient_js;
    kvStore *stores[BUCKET_COUNT];
    char buckets[BUCKET_COUNT][NAME_SIZE], streams[BUCKET_COUNT][NAME_SIZE];
    char replay_stream[NAME_SIZE];
};

static natsStatus open_bucket(struct jetstream *jetstream, enum bucket bucket)
{
    kvStore_Destroy(jetstream->stores[bucket]);
    jetstream->stores[bucket] = NULL;
    // One that exists is used as it is: creating it with other settings would fail.
    natsStatus status =
        js_KeyValue(&jetstream->stores[bucket], jetstream->patient_js, jetstream->buckets[bucket]);
    if (status != NATS_NOT_FOUND)
        return status;
    kvConfig config;
    kvConfig_Init(&config);
    config.Bucket = jetstream->buckets[bucket];
    config.History = 1;
    config.TTL = bucket == BUCKET_LEASES ? LEASE_MS * INT64_C(1000000) : 0;
    config.Replicas = jetstream->settings->nats_replicas;
    return js_CreateKeyValue(&jetstream->stores[bucket], jetstream->patient_js, &config);
}

static natsStatus open_replays(struct jetstream *jetstream)
{
    char subject[SUBJECT_SIZE];
    snprintf(subject, sizeof subject, "%s.replay.*", jetstream->settings->nats_prefix);
    jsStreamConfig config;
    jsStreamConfig_Init(&config);
    config.Name = jetstream->replay_stream;
    config.Subjects = (const char *[]){subject};
    config.SubjectsLen = 1;
    config.MaxBytes = (int64_t)jetstream->settings->replay_megabytes << 20;
    config.Discard = js_DiscardOld;
    config.Replicas = jetstream->settings->nats_replicas;
    if (!config.MaxBytes)
        return NATS_OK;
    jsErrCode code = 0;
    natsStatus status = js_AddStream(NULL, jetstream->patient_js, &config, NULL, &code);
    return code == JSStreamNameExistErr
               ? js_UpdateStream(NULL, jetstream->patient_js, &config, NULL, NULL)
               : status;
}

static natsStatus open_all(struct jetstream *jetstream)
{
    natsStatus status = NATS_OK;
    for (enum bucket bucket = 0; status == NATS_OK && bucket < BUCKET_COUNT; bucket++)
        status = open_bucket(jetstream, bucket);
    return status == NATS_OK ? open_replays(jetstream) : status;
}

// Nodes that start together race to create the same things, and the losers try again. Servers of a
// replicated NATS that have just started need some seconds to find each other.
static natsStatus open_at_start(struct jetstream *jetstream)
{
    int64_t end_ms = clock_ms() + (jetstream->settings->nats_replicas > 1 ? ELECTION_MS : 0);
    while (open_all(jetstream) != NATS_OK) {
        if (clock_ms() >= end_ms)
            return open_all(jetstream);
        nats_Sleep(RETRY_MS);
    }
    return NATS_OK;
}

static natsStatus make_context(jsCtx **js, natsConnection *connection, int64_t wait_ms)
{
    jsOptions options;
    jsOptions_Init(&options);
    options.Wait = wait_ms;
    return natsConnection_JetStream(js, connection, &options);
}

// The library's calls refuse a context that could not be made.
struct jetstream *jetstream_attach(natsConnection *connection, const struct settings *settings)
{
    static const char *const names[BUCKET_COUNT] = {"leases", "rooms", "closed", "scores", "parts"};
    struct jetstream *jetstream = allocate(sizeof *jetstream);
    jetstream->settings = settings;
    jetstream->connection = connection;
    for (size_t i = 0; i < BUCKET_COUNT; i++) {
        snprintf(jetstream->buckets[i], NAME_SIZE, "%s-%s", settings->nats_prefix, names[i]);
        snprintf(jetstream->streams[i], NAME_SIZE, "KV_%s-%s", settings->nats_prefix, names[i]);
    }
    snprintf(jetstream->replay_stream, NAME_SIZE, "%s-replays", settings->nats_prefix);
    make_context(&jetstream->js, connection, WAIT_MS);
    make_context(&jetstream->patient_js, connection, OPENING_WAIT_MS);
    return jetstream;
}

struct jetstream *jetstream_open(natsConnection *connection, const struct settings *settings,
                                 char error[SENTENCE_SIZE])
{
    struct jetstream *jetstream = jetstream_attach(connection, settings);
    natsStatus status = open_at_start(jetstream);
    if (status == NATS_OK)
        return jetstream;
    const char *detail = nats_GetLastError(NULL);
    detail =
        detail && strstr(detail, "): ") ? strstr(detail, "): ") + 3 : natsStatus_GetText(status);
    snprintf(error, SENTENCE_SIZE,
             "Cannot use JetStream: %.200s. Start nats-server with -js, with as many servers as "
             "nats-replicas and with disk space for replay-megabytes.",
             detail);
    jetstream_close(jetstream);
    return NULL;
}

void jetstream_repair(struct jetstream *jetstream)
{
    open_all(jetstream);
}

void jetstream_close(struct jetstream *jetstream)
{
    if (!jetstream)
        return;
    for (size_t i = 0; i < BUCKET_COUNT; i++)
        kvStore_Destroy(jetstream->stores[i]);
    jsCtx_Destroy(jetstream->js);
    jsCtx_Destroy(jetstream->patient_js);
    free(jetstream);
}

// The limit is 0 until NATS has been reached, and may change with the server.
size_t jetstream_longest_value(const struct jetstream *jetstream)
{
    enum { USUAL_LIMIT = 1 << 20, SPARE = 512 };
    int64_t limit = natsConnection_GetMaxPayload(jetstream->connection);
    return (size_t)(limit > 2 * SPARE ? limit : USUAL_LIMIT) - SPARE;
}

static void name_key(const struct jetstream *jetstream, enum bucket bucket, const char *key,
                     char subject[SUBJECT_SIZE])
{
    snprintf(subject, SUBJECT_SIZE, "$KV.%s.%s", jetstream->buckets[bucket], key);
}

static enum jetstream_verdict read_last(struct jetstream *jetstream, const char *stream,
                                        const char *subject, uint64_t *revision,
                                        struct bytes *value)
{
    natsMsg *message = NULL;
    jsErrCode code = 0;
    *revision = 0;
    if (js_GetLastMsg(&message, jetstream->js, stream, subject, NULL, &code) != NATS_OK)
        return code == JSNoMessageFoundErr ? JETSTREAM_ABSENT : JETSTREAM_UNKNOWN;
    *revision = natsMsg_GetSequence(message);
    size_t size = (size_t)natsMsg_GetDataLength(message);
    bytes_put(value, natsMsg_GetData(message), size);
    natsMsg_Destroy(message);
    return size ? JETSTREAM_DONE : JETSTREAM_DELETED;
}

enum jetstream_verdict jetstream_read(struct jetstream *jetstream, enum bucket bucket,
                                      const char *key, uint64_t *revision, struct bytes *value)
{
    char subject[SUBJECT_SIZE];
    name_key(jetstream, bucket, key, subject);
    return read_last(jetstream, jetstream->streams[bucket], subject, revision, value);
}

enum jetstream_verdict jetstream_write(struct jetstream *jetstream, enum bucket bucket,
                                       const char *key, uint64_t *revision, struct reader value)
{
    char subject[SUBJECT_SIZE];
    name_key(jetstream, bucket, key, subject);
    natsMsg *message = NULL;
    if (natsMsg_Create(&message, subject, NULL, (const char *)value.data, (int)value.size) !=
        NATS_OK)
        return JETSTREAM_UNKNOWN;
    if (!value.size)
        natsMsgHeader_Set(message, operation_header, "DEL");
    jsPubOptions options;
    jsPubOptions_Init(&options);
    options.ExpectLastSubjectSeq = *revision;
    options.ExpectNoMessage = *revision == 0;
    jsPubAck *answer = NULL;
    jsErrCode code = 0;
    natsStatus status = js_PublishMsg(&answer, jetstream->js, message, &options, &code);
    if (status == NATS_OK)
        *revision = answer->Sequence;
    jsPubAck_Destroy(answer);
    natsMsg_Destroy(message);
    return status == NATS_OK                      ? JETSTREAM_DONE
           : code == JSStreamWrongLastSequenceErr ? JETSTREAM_CONFLICT
                                                  : JETSTREAM_UNKNOWN;
}

void jetstream_erase(struct jetstream *jetstream, enum bucket bucket, const char *key,
                     uint64_t revision)
{
    char subject[SUBJECT_SIZE];
    name_key(jetstream, bucket, key, subject);
    jsOptions options;
    jsOptions_Init(&options);
    options.Stream.Purge.Subject = subject;
    options.Stream.Purge.Sequence = revision + 1; // up to, but without
    if (revision)
        js_PurgeStream(jetstream->js, jetstream->streams[bucket], &options, NULL);
}

bool jetstream_look(struct jetstream *jetstream, enum bucket bucket, struct bucket_state *state)
{
    jsStreamInfo *info = NULL;
    if (js_GetStreamInfo(&info, jetstream->js, jetstream->streams[bucket], NULL, NULL) != NATS_OK)
        return false;
    *state = (struct bucket_state){info->Created, info->State.LastSeq};
    jsStreamInfo_Destroy(info);
    return true;
}

enum jetstream_verdict jetstream_read_next(struct jetstream *jetstream, enum bucket bucket,
                                           uint64_t *revision, struct bytes *value)
{
    char subject[SUBJECT_SIZE];
    name_key(jetstream, bucket, ">", subject);
    jsDirectGetMsgOptions options = {.Sequence = *revision + 1, .NextBySubject = subject};
    natsMsg *message = NULL;
    natsStatus status =
        js_DirectGetMsg(&message, jetstream->js, jetstream->streams[bucket], NULL, &options);
    if (status != NATS_OK)
        return status == NATS_NOT_FOUND ? JETSTREAM_ABSENT : JETSTREAM_UNKNOWN;
    *revision = natsMsg_GetSequence(message);
    bytes_put(value, natsMsg_GetData(message), (size_t)natsMsg_GetDataLength(message));
    natsMsg_Destroy(message);
    return JETSTREAM_DONE;
}

bool jetstream_each_room(struct jetstream *jetstream, void (*visit)(void *user, const char *key),
                         void *user)
{
    kvKeysList list = {0};
    kvWatchOptions options;
    kvWatchOptions_Init(&options);
    options.Timeout = OPENING_WAIT_MS;
    natsStatus status = kvStore_Keys(&list, jetstream->stores[BUCKET_ROOMS], &options);
    for (int i = 0; status == NATS_OK && i < list.Count; i++)
        visit(user, list.Keys[i]);
    kvKeysList_Destroy(&list);
    return status == NATS_OK || status == NATS_NOT_FOUND;
}

static void name_replay(const struct jetstream *jetstream, const char *id,
                        char subject[SUBJECT_SIZE])
{
    snprintf(subject, SUBJECT_SIZE, "%s.replay.%s", jetstream->settings->nats_prefix, id);
}

bool jetstream_put_replay(struct jetstream *jetstream, const char *id, struct reader file)
{
    char subject[SUBJECT_SIZE];
    name_replay(jetstream, id, subject);
    return js_Publish(NULL, jetstream->js, subject, file.data, (int)file.size, NULL, NULL) ==
           NATS_OK;
}

bool jetstream_get_replay(struct jetstream *jetstream, const char *id, struct bytes *file)
{
    char subject[SUBJECT_SIZE];
    uint64_t revision;
    name_replay(jetstream, id, subject);
    return read_last(jetstream, jetstream->replay_stream, subject, &revision, file) ==
           JETSTREAM_DONE;
}

bool jetstream_delete_replay(struct jetstream *jetstream, const char *id)
{
    char subject[SUBJECT_SIZE];
    name_replay(jetstream, id, subject);
    jsOptions options;
    jsOptions_Init(&options);
    options.Stream.Purge.Subject = subject;
    natsStatus status = js_PurgeStream(jetstream->js, jetstream->replay_stream, &options, NULL);
    return status == NATS_OK || status == NATS_NOT_FOUND;
}
