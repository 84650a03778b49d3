#include "ledger.h"

#include "basics.h"

enum { NAME_SIZE = 64, SUBJECT_SIZE = 192, WAIT_MS = 1000, OPENING_WAIT_MS = 5000 };
enum { ELECTION_MS = 10000, RETRY_MS = 250 };

static const char operation_header[] = "KV-Operation";

struct ledger {
    const struct settings *settings;
    jsCtx *js, *patient_js;
    kvStore *stores[BUCKET_COUNT];
    char buckets[BUCKET_COUNT][NAME_SIZE], streams[BUCKET_COUNT][NAME_SIZE];
    char replay_stream[NAME_SIZE];
};

static natsStatus open_bucket(struct ledger *ledger, enum bucket bucket)
{
    kvStore_Destroy(ledger->stores[bucket]);
    ledger->stores[bucket] = NULL;
    // One that exists is used as it is: creating it with other settings would fail.
    natsStatus status =
        js_KeyValue(&ledger->stores[bucket], ledger->patient_js, ledger->buckets[bucket]);
    if (status != NATS_NOT_FOUND)
        return status;
    kvConfig config;
    kvConfig_Init(&config);
    config.Bucket = ledger->buckets[bucket];
    config.History = 1;
    config.TTL = bucket == BUCKET_LEASES ? LEASE_MS * INT64_C(1000000) : 0;
    config.Replicas = ledger->settings->nats_replicas;
    return js_CreateKeyValue(&ledger->stores[bucket], ledger->patient_js, &config);
}

static natsStatus open_replays(struct ledger *ledger)
{
    char subject[SUBJECT_SIZE];
    snprintf(subject, sizeof subject, "%s.replay.*", ledger->settings->nats_prefix);
    jsStreamConfig config;
    jsStreamConfig_Init(&config);
    config.Name = ledger->replay_stream;
    config.Subjects = (const char *[]){subject};
    config.SubjectsLen = 1;
    config.MaxBytes = (int64_t)ledger->settings->replay_megabytes << 20;
    config.Discard = js_DiscardOld;
    config.Replicas = ledger->settings->nats_replicas;
    if (!config.MaxBytes)
        return NATS_OK;
    jsErrCode code = 0;
    natsStatus status = js_AddStream(NULL, ledger->patient_js, &config, NULL, &code);
    return code == JSStreamNameExistErr
               ? js_UpdateStream(NULL, ledger->patient_js, &config, NULL, NULL)
               : status;
}

static natsStatus open_all(struct ledger *ledger)
{
    natsStatus status = NATS_OK;
    for (enum bucket bucket = 0; status == NATS_OK && bucket < BUCKET_COUNT; bucket++)
        status = open_bucket(ledger, bucket);
    return status == NATS_OK ? open_replays(ledger) : status;
}

// Nodes that start together race to create the same things, and the losers try again. Servers of a
// replicated NATS that have just started need some seconds to find each other.
static natsStatus open_at_start(struct ledger *ledger)
{
    int64_t end_ms = clock_ms() + (ledger->settings->nats_replicas > 1 ? ELECTION_MS : 0);
    while (open_all(ledger) != NATS_OK) {
        if (clock_ms() >= end_ms)
            return open_all(ledger);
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

struct ledger *ledger_open(natsConnection *connection, const struct settings *settings,
                           char error[SENTENCE_SIZE])
{
    static const char *const names[BUCKET_COUNT] = {"leases", "rooms"};
    struct ledger *ledger = allocate(sizeof *ledger);
    ledger->settings = settings;
    for (size_t i = 0; i < BUCKET_COUNT; i++) {
        snprintf(ledger->buckets[i], NAME_SIZE, "%s-%s", settings->nats_prefix, names[i]);
        snprintf(ledger->streams[i], NAME_SIZE, "KV_%s-%s", settings->nats_prefix, names[i]);
    }
    snprintf(ledger->replay_stream, NAME_SIZE, "%s-replays", settings->nats_prefix);
    natsStatus status = make_context(&ledger->js, connection, WAIT_MS);
    if (status == NATS_OK)
        status = make_context(&ledger->patient_js, connection, OPENING_WAIT_MS);
    if (status == NATS_OK)
        status = open_at_start(ledger);
    if (status == NATS_OK)
        return ledger;
    const char *detail = nats_GetLastError(NULL);
    detail =
        detail && strstr(detail, "): ") ? strstr(detail, "): ") + 3 : natsStatus_GetText(status);
    snprintf(error, SENTENCE_SIZE,
             "Cannot use JetStream: %.200s. Start nats-server with -js, with as many servers as "
             "nats-replicas and with disk space for replay-megabytes.",
             detail);
    ledger_close(ledger);
    return NULL;
}

void ledger_repair(struct ledger *ledger)
{
    open_all(ledger);
}

void ledger_close(struct ledger *ledger)
{
    if (!ledger)
        return;
    for (size_t i = 0; i < BUCKET_COUNT; i++)
        kvStore_Destroy(ledger->stores[i]);
    jsCtx_Destroy(ledger->js);
    jsCtx_Destroy(ledger->patient_js);
    free(ledger);
}

static void name_key(const struct ledger *ledger, enum bucket bucket, const char *key,
                     char subject[SUBJECT_SIZE])
{
    snprintf(subject, SUBJECT_SIZE, "$KV.%s.%s", ledger->buckets[bucket], key);
}

static enum ledger_verdict read_last(struct ledger *ledger, const char *stream, const char *subject,
                                     uint64_t *revision, struct bytes *value)
{
    natsMsg *message = NULL;
    jsErrCode code = 0;
    *revision = 0;
    if (js_GetLastMsg(&message, ledger->js, stream, subject, NULL, &code) != NATS_OK)
        return code == JSNoMessageFoundErr ? LEDGER_ABSENT : LEDGER_UNKNOWN;
    *revision = natsMsg_GetSequence(message);
    size_t size = (size_t)natsMsg_GetDataLength(message);
    bytes_put(value, natsMsg_GetData(message), size);
    natsMsg_Destroy(message);
    return size ? LEDGER_DONE : LEDGER_DELETED;
}

enum ledger_verdict ledger_read(struct ledger *ledger, enum bucket bucket, const char *key,
                                uint64_t *revision, struct bytes *value)
{
    char subject[SUBJECT_SIZE];
    name_key(ledger, bucket, key, subject);
    return read_last(ledger, ledger->streams[bucket], subject, revision, value);
}

enum ledger_verdict ledger_write(struct ledger *ledger, enum bucket bucket, const char *key,
                                 uint64_t *revision, struct reader value)
{
    char subject[SUBJECT_SIZE];
    name_key(ledger, bucket, key, subject);
    natsMsg *message = NULL;
    if (natsMsg_Create(&message, subject, NULL, (const char *)value.data, (int)value.size) !=
        NATS_OK)
        return LEDGER_UNKNOWN;
    if (!value.size)
        natsMsgHeader_Set(message, operation_header, "DEL");
    jsPubOptions options;
    jsPubOptions_Init(&options);
    options.ExpectLastSubjectSeq = *revision;
    options.ExpectNoMessage = *revision == 0;
    jsPubAck *answer = NULL;
    jsErrCode code = 0;
    natsStatus status = js_PublishMsg(&answer, ledger->js, message, &options, &code);
    if (status == NATS_OK)
        *revision = answer->Sequence;
    jsPubAck_Destroy(answer);
    natsMsg_Destroy(message);
    return status == NATS_OK                      ? LEDGER_DONE
           : code == JSStreamWrongLastSequenceErr ? LEDGER_CONFLICT
                                                  : LEDGER_UNKNOWN;
}

void ledger_erase(struct ledger *ledger, enum bucket bucket, const char *key, uint64_t revision)
{
    char subject[SUBJECT_SIZE];
    name_key(ledger, bucket, key, subject);
    jsOptions options;
    jsOptions_Init(&options);
    options.Stream.Purge.Subject = subject;
    options.Stream.Purge.Sequence = revision + 1; // up to, but without
    if (revision)
        js_PurgeStream(ledger->js, ledger->streams[bucket], &options, NULL);
}

bool ledger_each_room(struct ledger *ledger, void (*visit)(void *user, const char *key), void *user)
{
    kvKeysList list = {0};
    kvWatchOptions options;
    kvWatchOptions_Init(&options);
    options.Timeout = OPENING_WAIT_MS;
    natsStatus status = kvStore_Keys(&list, ledger->stores[BUCKET_ROOMS], &options);
    for (int i = 0; status == NATS_OK && i < list.Count; i++)
        visit(user, list.Keys[i]);
    kvKeysList_Destroy(&list);
    return status == NATS_OK || status == NATS_NOT_FOUND;
}

static void name_replay(const struct ledger *ledger, const char *id, char subject[SUBJECT_SIZE])
{
    snprintf(subject, SUBJECT_SIZE, "%s.replay.%s", ledger->settings->nats_prefix, id);
}

bool ledger_put_replay(struct ledger *ledger, const char *id, struct reader file)
{
    char subject[SUBJECT_SIZE];
    name_replay(ledger, id, subject);
    return js_Publish(NULL, ledger->js, subject, file.data, (int)file.size, NULL, NULL) == NATS_OK;
}

bool ledger_get_replay(struct ledger *ledger, const char *id, struct bytes *file)
{
    char subject[SUBJECT_SIZE];
    uint64_t revision;
    name_replay(ledger, id, subject);
    return read_last(ledger, ledger->replay_stream, subject, &revision, file) == LEDGER_DONE;
}
