#include "request.h"

#include "census.h"

void request_free(struct request *request)
{
    if (!request)
        return;
    bytes_destroy(&request->body.data);
    json_decref(request->additions);
    share_release(request->picture);
    census_cancel(request->census);
    free(request);
}
