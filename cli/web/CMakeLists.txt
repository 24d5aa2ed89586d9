find_package(PkgConfig REQUIRED)
pkg_check_modules(cmark REQUIRED IMPORTED_TARGET GLOBAL libcmark)

quartics_folder(USES core cli/io cli/render proofs-notes/audit proofs-notes/checks LIBRARIES PkgConfig::cmark)
quartics_embed(quartics_web page.css)
