coinop_need(LWS libwebsockets libwebsockets-dev)
coinop_need(SSL openssl libssl-dev)

coinop_library(net
  SOURCES address.c api.c audience.c body.c client_message.c connection.c deadlines.c doorway.c
          events.c gate.c http.c http_io.c jpeg.c keys.c lag.c links.c net.c origin.c port.c
          request.c routes.c serving.c socket.c stills.c streams.c tls.c viewer.c worker.c
  USES arcade assets PkgConfig::LWS PkgConfig::SSL)
