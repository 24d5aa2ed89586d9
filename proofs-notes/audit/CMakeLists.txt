quartics_folder(USES core harness/differential harness/generators harness/search proofs-notes/checks
  proofs-notes/definitions proofs-notes/statements)

set(notes errata.md glossary.md formal/proved.tsv statements/*.md witnesses/*.txt)
list(TRANSFORM notes PREPEND ${PROJECT_SOURCE_DIR}/proofs-notes/)
quartics_embed(quartics_audit ${notes})
