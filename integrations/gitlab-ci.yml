# A GitLab job that gates a project on its dossiers. Set ASSISE_SOURCE to what pip should install,
# such as git+https://HOST/GROUP/assise.git@TAG.
assise:
  stage: test
  image: python:3.12
  variables:
    ASSISE_PATH: "."
    ASSISE_OPTIONS: ""
  before_script:
    - pip install --quiet "${ASSISE_SOURCE:?set ASSISE_SOURCE to the address of Assise}"
  script:
    - >-
      assise check $ASSISE_OPTIONS -o assise-reports/report.html -o assise-reports/junit.xml
      -o assise-reports/gl-code-quality-report.json -- "$ASSISE_PATH"
  artifacts:
    when: always
    paths: [assise-reports/]
    reports:
      junit: assise-reports/junit.xml
      codequality: assise-reports/gl-code-quality-report.json
