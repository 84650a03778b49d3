// The routes that ask no room: pages, their assets, health and metrics.
#pragma once

#include "routes.h"

route_handler get_lobby, get_admin_page, get_asset, get_room_page, get_replay_page, drop_slash,
    drop_admin_slash, explain_socket, get_health, get_readiness, get_metrics;
