coinop_need(LWS libwebsockets libwebsockets-dev)
coinop_need(SSL openssl libssl-dev)

coinop_library(http
  SOURCES acceptor.c address.c address_limits.c api.c arrival.c body.c connection.c
          connection_output.c dismissal.c http.c http_io.c keys.c links.c origin.c pages.c port.c
          request.c request_reader.c routes.c stills.c tls.c
  USES arcade assets base boards letters proto room roms timeline PkgConfig::LWS PkgConfig::SSL)
