name: Assise
description: Check geotechnical dossiers against their design code, and annotate what does not comply.
inputs:
  paths:
    description: Dossiers or folders, one to a line.
    default: .
  options:
    description: Options of `assise check`, such as `--code f62 --no-given --strict`.
    default: ""
  reports:
    description: The folder that receives report.html, junit.xml and assise.sarif.
    default: assise-reports
runs:
  using: composite
  steps:
    - id: python
      uses: actions/setup-python@v5
      with:
        python-version: "3.12"
        update-environment: false
    - name: Install Assise
      shell: bash
      env:
        PYTHON: ${{ steps.python.outputs.python-path }}
      run: |
        "$PYTHON" -m venv "$RUNNER_TEMP/assise"
        "$RUNNER_TEMP/assise/bin/pip" install --quiet "$GITHUB_ACTION_PATH"
    - name: Check
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        OPTIONS: ${{ inputs.options }}
        REPORTS: ${{ inputs.reports }}
      run: |
        mapfile -t paths < <(grep . <<< "$PATHS")
        read -r -a options <<< "${OPTIONS//$'\n'/ }"
        summary="$RUNNER_TEMP/assise-summary.txt"
        rm -f "$summary"
        status=0
        "$RUNNER_TEMP/assise/bin/assise" check "${options[@]}" --format github -o "$summary" \
          -o "$REPORTS/report.html" -o "$REPORTS/junit.xml" -o "$REPORTS/assise.sarif" -- "${paths[@]}" || status=$?
        if [ -f "$summary" ]; then sed 's/^/    /' "$summary" >> "$GITHUB_STEP_SUMMARY"; fi
        exit "$status"
