find_package(Freetype REQUIRED)
find_package(PNG REQUIRED)
find_file(QUARTICS_FONT DejaVuSansMono.ttf REQUIRED DOC "The font that is built into the command"
  PATHS /usr/share/fonts /usr/local/share/fonts ~/Library/Fonts /Library/Fonts
  PATH_SUFFIXES truetype/dejavu dejavu-sans-mono-fonts dejavu truetype TTF)
file(READ ${QUARTICS_FONT} font HEX)
string(REGEX REPLACE "(..)" "0x\\1," font "${font}")
file(CONFIGURE OUTPUT font.inc CONTENT "@font@" @ONLY)

quartics_folder(USES core cli/io optimized/explain_anchor.hpp
  LIBRARIES Freetype::Freetype PNG::PNG PkgConfig::utf8proc)
target_include_directories(quartics_render SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
