coinop_need(OPUS opus libopus-dev)
coinop_need(JPEG libjpeg libjpeg-dev)
coinop_need(JANSSON jansson libjansson-dev)
coinop_need(LWS libwebsockets libwebsockets-dev)
coinop_need(OPENSSL openssl libssl-dev)
find_package(Threads REQUIRED)

coinop_library(core
  SOURCES connection.c dial.c forecast_pacer.c jpeg_picture.c link.c pacer.c picture.c presses.c
          regulator.c room_list.c session.c session_text.c transport.c trust.c untrusted.c
          view.c
  USES proto m Threads::Threads PkgConfig::OPUS PkgConfig::JPEG PkgConfig::JANSSON PkgConfig::LWS
       PkgConfig::OPENSSL)
