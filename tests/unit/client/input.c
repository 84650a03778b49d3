// Game controllers, plugged in and pulled out through SDL's virtual joysticks; and held keys.
#include "unit.h"

#include "controls.h"
#include "input.h"

static struct input input;
static enum command command; // the last one given

static uint16_t controls(void)
{
    command = COMMAND_NONE;
    for (SDL_Event event; SDL_PollEvent(&event);) {
        enum command given = input_take(&input, &event);
        command = given ? given : command;
    }
    return input_controls(&input);
}

static SDL_Joystick *plug_in(SDL_JoystickType type, int *index)
{
    *index = SDL_JoystickAttachVirtual(type, 6, 15, 1);
    assert_true(*index >= 0);
    controls();
    SDL_Joystick *stick = SDL_JoystickFromInstanceID(SDL_JoystickGetDeviceInstanceID(*index));
    assert_non_null(stick); // so it has been opened
    return stick;
}

static uint16_t push_stick(SDL_Joystick *stick, Sint16 x, Sint16 y)
{
    SDL_JoystickSetVirtualAxis(stick, 0, x);
    SDL_JoystickSetVirtualAxis(stick, 1, y);
    return controls();
}

static void a_controller_plays_and_lets_go_when_pulled_out(void **state)
{
    (void)state;
    int index;
    SDL_Joystick *pad = plug_in(SDL_JOYSTICK_TYPE_GAMECONTROLLER, &index);
    assert_int_equal(push_stick(pad, -12000, 0), 0);
    assert_int_equal(push_stick(pad, -32000, 15000), CONTROL_LEFT);
    assert_int_equal(push_stick(pad, -23000, 23000), CONTROL_LEFT | CONTROL_DOWN);
    assert_int_equal(push_stick(pad, -12000, 0), CONTROL_LEFT);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_BACK, 1);
    SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_START, 1);
    assert_int_equal(controls(), CONTROL_LEFT | CONTROL_COIN);
    assert_int_equal(command, COMMAND_GO);
    SDL_JoystickDetachVirtual(index);
    assert_int_equal(controls(), 0);
}

static void a_stick_of_unknown_layout_plays_too(void **state)
{
    (void)state;
    int index;
    SDL_Joystick *stick = plug_in(SDL_JOYSTICK_TYPE_ARCADE_STICK, &index);
    assert_false(SDL_IsGameController(index));
    SDL_JoystickSetVirtualHat(stick, 0, SDL_HAT_RIGHTUP);
    SDL_JoystickSetVirtualButton(stick, 0, 1);
    assert_int_equal(controls(), CONTROL_RIGHT | CONTROL_UP | CONTROL_BUTTON1);
    SDL_JoystickDetachVirtual(index);
    assert_int_equal(controls(), 0);
}

static uint16_t key(SDL_Scancode code, bool down)
{
    input_take(&input, &(SDL_Event){.key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP,
                                            .state = down,
                                            .keysym.scancode = code}});
    return input_controls(&input);
}

static void a_control_is_held_by_any_of_its_keys_until_focus_goes(void **state)
{
    (void)state;
    key(SDL_SCANCODE_A, true);
    key(SDL_SCANCODE_LEFT, true);
    assert_int_equal(key(SDL_SCANCODE_A, false), CONTROL_LEFT);
    input_take(&input, &(SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                               .event = SDL_WINDOWEVENT_FOCUS_LOST}});
    assert_int_equal(input_controls(&input), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_controller_plays_and_lets_go_when_pulled_out),
        cmocka_unit_test(a_stick_of_unknown_layout_plays_too),
        cmocka_unit_test(a_control_is_held_by_any_of_its_keys_until_focus_goes),
    };
    if (SDL_Init(SDL_INIT_GAMECONTROLLER) != 0)
        return 1;
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    input_destroy(&input);
    SDL_Quit();
    return failed;
}
