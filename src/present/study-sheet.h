/* A study's plans as a table. */
#pragma once

#include "evaluate/study.h"
#include "present/sheet.h"

HySheet *hy_study_sheet_new (const HyStudy *study, gboolean is_stale);
