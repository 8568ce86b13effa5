- id: assise
  name: Assise
  description: Check geotechnical dossiers against their design code.
  language: python
  entry: assise check
  # A changed sounding or load table bears on dossiers that did not change, so the hook checks whole folders.
  pass_filenames: false
  args: [.]
  files: (?i)\.(ya?ml|json|csv|tsv|txt|xlsx|gef|ags|xml)$
