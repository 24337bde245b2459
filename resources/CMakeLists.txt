qt_add_resources(covsteiner_export export_resources FILES desktop/covsteiner.svg replay/page.html PREFIX /)
