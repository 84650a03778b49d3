coinop_library(stream
  SOURCES audience.c audience_state.c client_message.c jpeg.c lag.c rounds.c socket.c
          stream_routes.c streams.c viewer.c viewer_send.c
  USES arcade base http letters media proto room)
