// One line a message on standard error, from any thread. Control characters and bytes that are not
// UTF-8 become '?', so users' text cannot forge a line or drive a terminal.
#pragma once

__attribute__((format(printf, 1, 2))) void log_info(const char *format, ...);
__attribute__((format(printf, 1, 2))) void log_warning(const char *format, ...);
__attribute__((format(printf, 1, 2))) void log_error(const char *format, ...);
