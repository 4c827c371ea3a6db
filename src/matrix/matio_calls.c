#include "src/matrix/matio_calls.h"

#ifdef HAVE_MATIO

#include "src/base/memory.h"

#include <dlfcn.h>
#include <string.h>

bool matio_load(struct matio_calls *calls, struct error *error)
{
    const struct {
        void *place;
        const char *name;
    } wanted[] = {
        {&calls->set_logger, "Mat_LogInitFunc"},
        {&calls->open, "Mat_Open"},
        {&calls->version, "Mat_GetVersion"},
        {&calls->next_variable, "Mat_VarReadNextInfo"},
        {&calls->read_data, "Mat_VarReadDataAll"},
        {&calls->field_count, "Mat_VarGetNumberOfFields"},
        {&calls->field_names, "Mat_VarGetStructFieldnames"},
        {&calls->field, "Mat_VarGetStructFieldByIndex"},
        {&calls->class_size, "Mat_SizeOfClass"},
    };
    void *library = dlopen(MATIO_LIBRARY, RTLD_NOW);
    for (int i = 0; i < COUNT_OF(wanted); i++) {
        void *function = library ? dlsym(library, wanted[i].name) : NULL;
        if (!function)
            return fail(
                error,
                ": reading .mat files needs matio: %s; install it, and build spherelab again",
                dlerror());
        memcpy(wanted[i].place, &function, sizeof function);
    }
    return true;
}

#endif
