#pragma once

#include <adwaita.h>

AdwApplication *qd_application_new(void);
