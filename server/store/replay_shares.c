#include "replay_shares.h"

#include <stddef.h>

// Only `replay_parties` is stored. A server that does not know it can still use the database, so
// the rest is worked out at each start.
static const char script[] =
    "CREATE TABLE IF NOT EXISTS replay_parties (id TEXT PRIMARY KEY, party INTEGER NOT NULL)"
    "  WITHOUT ROWID;"
    "DELETE FROM replay_parties WHERE id NOT IN (SELECT id FROM replays);"
    "CREATE TEMP TABLE holdings (number INTEGER PRIMARY KEY, party, size);"
    "CREATE INDEX temp.holdings_by_party ON holdings (party, number);"
    "CREATE TEMP TABLE totals (party INTEGER PRIMARY KEY, size);"
    "CREATE TEMP TRIGGER hold AFTER INSERT ON holdings BEGIN"
    "  INSERT INTO totals VALUES (new.party, new.size)"
    "    ON CONFLICT DO UPDATE SET size = size + new.size; END;"
    "CREATE TEMP TRIGGER let_go AFTER DELETE ON holdings BEGIN"
    "  UPDATE totals SET size = size - old.size WHERE party = old.party;"
    "  DELETE FROM totals WHERE party = old.party AND size <= 0; END;"
    "CREATE TEMP VIEW owned AS SELECT number, coalesce(party, 0), length(file)"
    "  FROM replays LEFT JOIN replay_parties USING (id);"
    "INSERT INTO holdings SELECT * FROM owned;"
    "CREATE TEMP TRIGGER added AFTER INSERT ON main.replays BEGIN"
    "  INSERT INTO holdings SELECT * FROM owned WHERE number = new.number; END;"
    "CREATE TEMP TRIGGER changed AFTER UPDATE ON main.replays BEGIN"
    "  DELETE FROM holdings WHERE number = old.number;"
    "  INSERT INTO holdings SELECT * FROM owned WHERE number = new.number; END;"
    "CREATE TEMP TRIGGER removed AFTER DELETE ON main.replays BEGIN"
    "  DELETE FROM holdings WHERE number = old.number;"
    "  DELETE FROM replay_parties WHERE id = old.id; END;";

bool replay_shares_open(sqlite3 *sql)
{
    return sqlite3_exec(sql, script, NULL, NULL, NULL) == SQLITE_OK;
}

bool replay_shares_assign(sqlite3 *sql, const char *id, uint32_t party)
{
    sqlite3_stmt *statement = NULL;
    sqlite3_prepare_v2(sql, "INSERT OR IGNORE INTO replay_parties VALUES (?1, ?2)", -1, &statement,
                       NULL);
    sqlite3_bind_text(statement, 1, id, -1, NULL);
    sqlite3_bind_int64(statement, 2, party);
    bool done = sqlite3_step(statement) == SQLITE_DONE;
    sqlite3_finalize(statement);
    return done;
}

int64_t replay_shares_evict(sqlite3 *sql, struct bytes *gone)
{
    static const char query[] =
        "DELETE FROM replays WHERE number = (SELECT min(number) FROM holdings WHERE party ="
        "  (SELECT party FROM totals ORDER BY size DESC LIMIT 1)) RETURNING length(file), id";
    sqlite3_stmt *statement = NULL;
    if (sqlite3_prepare_v2(sql, query, -1, &statement, NULL) != SQLITE_OK)
        return -1;
    int64_t size = 0;
    if (sqlite3_step(statement) == SQLITE_ROW) {
        size = sqlite3_column_int64(statement, 0);
        const void *id = sqlite3_column_text(statement, 1);
        bytes_put(gone, id, (size_t)sqlite3_column_bytes(statement, 1) + 1);
    }
    return sqlite3_finalize(statement) == SQLITE_OK ? size : -1;
}
