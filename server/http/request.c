#include "request.h"

void request_free(struct request *request)
{
    if (!request)
        return;
    bytes_destroy(&request->body.data);
    json_decref(request->additions);
    free(request);
}
