#include "screen.h"

#include <stdlib.h>

#include "session.h"
#include "unit.h"

struct screen {
    struct session session;
};

struct screen *screen_new(int64_t now_us, bool forecast)
{
    struct screen *screen = test_malloc(sizeof *screen);
    assert_true(
        session_init(&screen->session, &(struct session_options){.no_forecast = !forecast}, ""));
    session_connect(&screen->session, now_us);
    return screen;
}

void screen_free(struct screen *screen)
{
    session_destroy(&screen->session);
    test_free(screen);
}

void screen_receive(struct screen *screen, bool binary, struct reader message, int64_t now_us)
{
    session_receive(&screen->session, binary, message.data, message.size, now_us);
    assert_false(screen->session.ended);
}

bool screen_next_message(struct screen *screen, bool *binary, struct reader *message)
{
    return session_next_message(&screen->session, binary, message);
}

void screen_hold(struct screen *screen, unsigned controls, int64_t now_us)
{
    session_set_controls(&screen->session, (uint16_t)controls, now_us);
}

const struct scene *screen_refresh(struct screen *screen, int64_t now_us, uint32_t *frame)
{
    session_tick(&screen->session, now_us);
    const struct scene *scene = picture_advance(&screen->session.picture, now_us);
    session_note_shown(&screen->session);
    *frame = screen->session.picture.view.frame;
    return scene;
}

unsigned screen_lead(const struct screen *screen)
{
    return view_lead(&screen->session.picture.view);
}
