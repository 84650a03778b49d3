#include "input.h"

#include "controls.h"

// A stick must go further to press than it must come back to release, or it would flutter.
enum { STICK_PRESS = 14000, STICK_RELEASE = 10000 };

// By position, so that WASD is a cross on any keyboard.
static const struct {
    SDL_Scancode key;
    uint16_t control;
} KEYS[] = {
    {SDL_SCANCODE_UP, CONTROL_UP},       {SDL_SCANCODE_W, CONTROL_UP},
    {SDL_SCANCODE_DOWN, CONTROL_DOWN},   {SDL_SCANCODE_S, CONTROL_DOWN},
    {SDL_SCANCODE_LEFT, CONTROL_LEFT},   {SDL_SCANCODE_A, CONTROL_LEFT},
    {SDL_SCANCODE_RIGHT, CONTROL_RIGHT}, {SDL_SCANCODE_D, CONTROL_RIGHT},
    {SDL_SCANCODE_Z, CONTROL_BUTTON1},   {SDL_SCANCODE_SPACE, CONTROL_BUTTON1},
    {SDL_SCANCODE_Y, CONTROL_BUTTON1}, // where a German keyboard has its Z
    {SDL_SCANCODE_X, CONTROL_BUTTON2},   {SDL_SCANCODE_5, CONTROL_COIN},
    {SDL_SCANCODE_KP_5, CONTROL_COIN},   {SDL_SCANCODE_1, CONTROL_START1},
    {SDL_SCANCODE_KP_1, CONTROL_START1}, {SDL_SCANCODE_2, CONTROL_START2},
    {SDL_SCANCODE_KP_2, CONTROL_START2},
};

static const uint16_t BUTTONS[] = {
    [SDL_CONTROLLER_BUTTON_A] = CONTROL_BUTTON1,
    [SDL_CONTROLLER_BUTTON_B] = CONTROL_BUTTON2,
    [SDL_CONTROLLER_BUTTON_X] = CONTROL_BUTTON2,
    [SDL_CONTROLLER_BUTTON_BACK] = CONTROL_COIN,
    [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = CONTROL_START1,
    [SDL_CONTROLLER_BUTTON_RIGHTSHOULDER] = CONTROL_START2,
    [SDL_CONTROLLER_BUTTON_DPAD_UP] = CONTROL_UP,
    [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = CONTROL_DOWN,
    [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = CONTROL_LEFT,
    [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = CONTROL_RIGHT,
};

// How unknown sticks most often number their buttons.
static const uint8_t PLAIN_BUTTONS[] = {
    SDL_CONTROLLER_BUTTON_A,
    SDL_CONTROLLER_BUTTON_B,
    SDL_CONTROLLER_BUTTON_X,
    SDL_CONTROLLER_BUTTON_Y,
    SDL_CONTROLLER_BUTTON_LEFTSHOULDER,
    SDL_CONTROLLER_BUTTON_RIGHTSHOULDER,
    SDL_CONTROLLER_BUTTON_BACK,
    SDL_CONTROLLER_BUTTON_START,
    SDL_CONTROLLER_BUTTON_BACK,
    SDL_CONTROLLER_BUTTON_START,
};

static enum command key_command(SDL_Keysym key)
{
    if (key.mod & KMOD_CTRL)
        return key.sym == SDLK_q ? COMMAND_QUIT : COMMAND_NONE;
    switch (key.sym) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return key.mod & KMOD_ALT ? COMMAND_FULL_SCREEN : COMMAND_GO;
    case SDLK_ESCAPE: return COMMAND_MENU;
    case SDLK_l: return COMMAND_LEAVE;
    case SDLK_TAB: return key.mod & KMOD_ALT ? COMMAND_NONE : COMMAND_PEOPLE;
    case SDLK_h:
    case SDLK_F1: return COMMAND_HELP;
    case SDLK_i:
    case SDLK_F3: return COMMAND_STATISTICS;
    case SDLK_m: return COMMAND_MUTE;
    case SDLK_EQUALS:
    case SDLK_PLUS:
    case SDLK_KP_PLUS: return COMMAND_LOUDER;
    case SDLK_MINUS:
    case SDLK_KP_MINUS: return COMMAND_SOFTER;
    case SDLK_F11: return COMMAND_FULL_SCREEN;
    case SDLK_p: return COMMAND_PAUSE;
    default: return COMMAND_NONE;
    }
}

static enum command take_key(struct input *input, const SDL_KeyboardEvent *event)
{
    input->pad_used_last = false;
    for (size_t i = 0; i < SDL_arraysize(KEYS); i++) {
        if (KEYS[i].key != event->keysym.scancode)
            continue;
        input->keys = (input->keys & ~(1u << i)) | (uint32_t)(event->state == SDL_PRESSED) << i;
        if (!(event->keysym.mod & KMOD_CTRL))
            return COMMAND_NONE;
    }
    enum command command = event->state == SDL_PRESSED ? key_command(event->keysym) : COMMAND_NONE;
    bool repeats = command == COMMAND_LOUDER || command == COMMAND_SOFTER;
    return event->repeat && !repeats ? COMMAND_NONE : command;
}

static struct pad *find_pad(struct input *input, SDL_JoystickID id)
{
    for (struct pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++)
        if (pad->joystick && SDL_JoystickInstanceID(pad->joystick) == id)
            return pad;
    return NULL;
}

// A known controller reports everything twice, once as a plain stick.
static struct pad *find_plain_pad(struct input *input, SDL_JoystickID id)
{
    struct pad *pad = find_pad(input, id);
    return pad && !pad->controller ? pad : NULL;
}

static void open_pad(struct input *input, int index)
{
    struct pad *pad = input->pads;
    while (pad < input->pads + INPUT_MAX_PADS && pad->joystick)
        pad++;
    if (pad == input->pads + INPUT_MAX_PADS ||
        find_pad(input, SDL_JoystickGetDeviceInstanceID(index)))
        return;
    pad->controller = SDL_IsGameController(index) ? SDL_GameControllerOpen(index) : NULL;
    pad->joystick =
        pad->controller ? SDL_GameControllerGetJoystick(pad->controller) : SDL_JoystickOpen(index);
    // A laptop's tilt sensor shows up as a stick without buttons.
    if (pad->joystick && !pad->controller && SDL_JoystickNumButtons(pad->joystick) < 1) {
        SDL_JoystickClose(pad->joystick);
        pad->joystick = NULL;
    }
}

static void close_pad(struct pad *pad)
{
    if (!pad || !pad->joystick)
        return;
    if (pad->controller)
        SDL_GameControllerClose(pad->controller);
    else
        SDL_JoystickClose(pad->joystick);
    *pad = (struct pad){0};
}

static enum command take_button(struct input *input, struct pad *pad, unsigned button, bool down)
{
    if (!pad || button >= 32)
        return COMMAND_NONE;
    input->pad_used_last = true;
    pad->buttons = (pad->buttons & ~(1u << button)) | (uint32_t)down << button;
    if (down && button == SDL_CONTROLLER_BUTTON_START)
        return COMMAND_GO;
    if (down && (button == SDL_CONTROLLER_BUTTON_Y || button == SDL_CONTROLLER_BUTTON_GUIDE))
        return COMMAND_MENU;
    return COMMAND_NONE;
}

static void take_axis(struct pad *pad, unsigned axis, int value)
{
    static const uint16_t directions[2][2] = {{CONTROL_LEFT, CONTROL_RIGHT},
                                              {CONTROL_UP, CONTROL_DOWN}};
    if (!pad || axis > 1)
        return;
    pad->axes[axis] = value;
    uint16_t before = pad->stick;
    pad->stick = 0;
    for (int i = 0; i < 2; i++) {
        uint16_t direction = directions[i][pad->axes[i] > 0];
        int reach = SDL_abs(pad->axes[i]);
        // A push that is only a little askew is no diagonal.
        if (reach > (before & direction ? STICK_RELEASE : STICK_PRESS) &&
            2 * reach > SDL_abs(pad->axes[!i]))
            pad->stick |= direction;
    }
}

static void take_hat(struct pad *pad, unsigned hat)
{
    if (pad)
        pad->hat = (hat & SDL_HAT_UP ? CONTROL_UP : 0) | (hat & SDL_HAT_DOWN ? CONTROL_DOWN : 0) |
                   (hat & SDL_HAT_LEFT ? CONTROL_LEFT : 0) |
                   (hat & SDL_HAT_RIGHT ? CONTROL_RIGHT : 0);
}

static void release_all(struct input *input)
{
    input->keys = 0;
    for (struct pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++)
        *pad = (struct pad){.joystick = pad->joystick, .controller = pad->controller};
}

enum command input_take(struct input *input, const SDL_Event *e)
{
    switch (e->type) {
    case SDL_QUIT: return COMMAND_QUIT;
    case SDL_KEYDOWN:
    case SDL_KEYUP: return take_key(input, &e->key);
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        return take_button(input, find_pad(input, e->cbutton.which), e->cbutton.button,
                           e->cbutton.state);
    case SDL_JOYBUTTONDOWN:
    case SDL_JOYBUTTONUP:
        if (e->jbutton.button >= SDL_arraysize(PLAIN_BUTTONS))
            break;
        return take_button(input, find_plain_pad(input, e->jbutton.which),
                           PLAIN_BUTTONS[e->jbutton.button], e->jbutton.state);
    case SDL_CONTROLLERAXISMOTION:
        take_axis(find_pad(input, e->caxis.which), e->caxis.axis, e->caxis.value);
        break;
    case SDL_JOYAXISMOTION:
        take_axis(find_plain_pad(input, e->jaxis.which), e->jaxis.axis, e->jaxis.value);
        break;
    case SDL_JOYHATMOTION: take_hat(find_plain_pad(input, e->jhat.which), e->jhat.value); break;
    case SDL_JOYDEVICEADDED: open_pad(input, e->jdevice.which); break;
    case SDL_JOYDEVICEREMOVED: close_pad(find_pad(input, e->jdevice.which)); break;
    case SDL_WINDOWEVENT:
        if (e->window.event == SDL_WINDOWEVENT_FOCUS_LOST)
            release_all(input);
        break;
    default: break;
    }
    return COMMAND_NONE;
}

uint16_t input_controls(const struct input *input)
{
    uint16_t controls = 0;
    for (size_t i = 0; input->keys >> i; i++)
        if (input->keys >> i & 1)
            controls |= KEYS[i].control;
    for (const struct pad *pad = input->pads; pad < input->pads + INPUT_MAX_PADS; pad++) {
        controls |= pad->stick | pad->hat;
        for (size_t i = 0; pad->buttons && i < SDL_arraysize(BUTTONS); i++)
            if (pad->buttons >> i & 1)
                controls |= BUTTONS[i];
    }
    return controls;
}

void input_destroy(struct input *input)
{
    for (int i = 0; i < INPUT_MAX_PADS; i++)
        close_pad(&input->pads[i]);
}
