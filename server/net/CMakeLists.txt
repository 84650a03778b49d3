coinop_need(LWS libwebsockets libwebsockets-dev)
coinop_need(SSL openssl libssl-dev)

coinop_library(net
  SOURCES api.c audience.c client_message.c connection.c doorway.c gate.c http.c lag.c links.c
          net.c origin.c request.c routes.c serving.c socket.c streams.c tls.c viewer.c worker.c
  USES arcade assets PkgConfig::LWS PkgConfig::SSL)
