version: "2"
run:
  allow-parallel-runners: true
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
linters:
  default: standard
  enable: [depguard, errorlint, gocognit, gocritic, nolintlint, revive, unconvert, usetesting]
  settings:
    errcheck:
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard:
      rules:
        vnode:
          files: ["**/vnode/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd]
        block:
          files: ["**/block/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/blocktui/blocktui/vnode
            - github.com/blocktui/blocktui/internal/reactive
            - github.com/blocktui/blocktui/internal/reactive/same
            - github.com/blocktui/blocktui/internal/names/spelling
        layout:
          files: ["**/layout/*.go", "!$test"]
          list-mode: strict
          allow: [$gostd]
        tui:
          files: ["**/tui/*.go", "!$test"]
          deny:
            - pkg: github.com/blocktui/blocktui/widgets
              desc: the core knows nothing of widgets
            - pkg: github.com/blocktui/blocktui/internal/compiler
              desc: an app links no compiler
        widgets:
          files: ["**/widgets/**/*.go", "**/widgets/*.go", "!$test"]
          deny:
            - pkg: github.com/blocktui/blocktui/internal
              desc: widgets use the public API only
formatters:
  enable: [gofmt]
