# The icon's PNG is `rsvg-convert -w 128 covsteiner.svg`; unlike the SVG, it needs no plugin. The .ico and the
# .icns hold such PNGs of other sizes.
qt_add_resources(covsteiner_export export_resources PREFIX / FILES desktop/covsteiner.png
                 replay/page.html replay/page.css replay/figures.js replay/quiz.js replay/steps.js)

# Builds a family's files into the program, from among this machine's fonts. See ui/window/fonts.h.
function(covsteiner_font family)
    file(GLOB folders LIST_DIRECTORIES true "/usr/share/fonts/*" "/usr/share/fonts/*/*")
    foreach(face IN LISTS ARGN)
        find_file(COVSTEINER_FONT_${face} NAMES ${face}.otf ${face}.ttf PATH_SUFFIXES share/fonts/TTF share/fonts/OTF
                  PATHS ${folders} "$ENV{HOME}/Library/Fonts" /Library/Fonts "$ENV{WINDIR}/Fonts"
                  HINTS ${CMAKE_SYSTEM_PREFIX_PATH})
        if(NOT COVSTEINER_FONT_${face})
            message(NOTICE "The font ${face} was not found, so it is not built in.")
            continue()
        endif()
        set_source_files_properties("${COVSTEINER_FONT_${face}}" PROPERTIES QT_RESOURCE_ALIAS ${face})
        qt_add_resources(covsteiner_window font_${face} PREFIX "/fonts/${family}" FILES "${COVSTEINER_FONT_${face}}")
    endforeach()
endfunction()

covsteiner_font(Inter Inter-Regular Inter-Bold)
covsteiner_font("DejaVu Sans" DejaVuSans DejaVuSans-Bold)
