#pragma once

// Macros, since the resource compiler reads them too.
#define IDD_SETTINGS 100
#define IDC_SECONDS 101
#define IDC_THREADS 102
#define IDC_NOTICE 103
