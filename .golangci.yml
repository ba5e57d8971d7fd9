version: "2"
run:
  allow-parallel-runners: true
  build-tags: [terminals]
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
            - github.com/blocktui/blocktui/internal/names
            - github.com/blocktui/blocktui/internal/reactive/splice
            - github.com/blocktui/blocktui/internal/transit
            - github.com/blocktui/blocktui/block/internal
        layout:
          files: ["**/layout/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/blocktui/blocktui/internal/frame/chunk
            - github.com/blocktui/blocktui/internal/reactive/splice
        tui:
          files: ["**/tui/*.go", "!$test"]
          deny:
            - pkg: github.com/blocktui/blocktui/widgets
              desc: the core knows nothing of widgets
            - pkg: github.com/blocktui/blocktui/internal/compiler
              desc: an app links no compiler
            - pkg: github.com/blocktui/blocktui/internal/dev
              desc: an app links no developer tool
        widgets:
          files: ["**/widgets/**/*.go", "**/widgets/*.go", "!$test"]
          deny:
            - pkg: github.com/blocktui/blocktui/internal
              desc: widgets use the public API only
        names:
          files: ["**/internal/names/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/names
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: spelling stands alone}
        reactive:
          files: ["**/internal/reactive/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/reactive
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: the graph knows nothing of what reads it}
        process:
          files: ["**/internal/process/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/process
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: it reaches apps and screens through interfaces}
        frame:
          files: ["**/internal/frame/**", "!**/internal/frame/interact/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/frame/cell
            - github.com/blocktui/blocktui/internal/frame/chunk
            - github.com/blocktui/blocktui/internal/frame/damage
            - github.com/blocktui/blocktui/internal/frame/element
            - github.com/blocktui/blocktui/internal/frame/paint
            - github.com/blocktui/blocktui/internal/frame/style
            - github.com/blocktui/blocktui/internal/frame/surface
            - github.com/blocktui/blocktui/internal/frame/text
            - github.com/blocktui/blocktui/internal/names
            - github.com/blocktui/blocktui/internal/reactive/splice
            - github.com/blocktui/blocktui/layout
            - github.com/blocktui/blocktui/vnode
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: a frame is made without a patcher or a terminal}
            - {pkg: github.com/gdamore/tcell, desc: a frame is made without a patcher or a terminal}
        interact:
          files: ["**/internal/frame/interact/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/block
            - github.com/blocktui/blocktui/internal/frame
            - github.com/blocktui/blocktui/internal/names
            - github.com/blocktui/blocktui/internal/reactive
            - github.com/blocktui/blocktui/internal/term/key
            - github.com/blocktui/blocktui/layout
            - github.com/blocktui/blocktui/vnode
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: it knows keys but no screen or app}
        term:
          files: ["**/internal/term/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/frame
            - github.com/blocktui/blocktui/internal/names
            - github.com/blocktui/blocktui/internal/term
            - github.com/blocktui/blocktui/internal/textfile
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: a terminal is given frames and knows no app}
        export:
          files: ["**/internal/export/**", "!$test"]
          list-mode: lax
          allow:
            - github.com/blocktui/blocktui/internal/export
            - github.com/blocktui/blocktui/internal/frame
            - github.com/blocktui/blocktui/internal/term/ansi
            - github.com/blocktui/blocktui/internal/textfile
          deny:
            - {pkg: github.com/blocktui/blocktui, desc: it is given cells and knows no app}
        app:
          files: ["**/internal/app/**", "!$test"]
          deny:
            - {pkg: github.com/blocktui/blocktui/internal/compiler, desc: it joins the stages and knows nothing above them}
            - {pkg: github.com/blocktui/blocktui/internal/dev, desc: it joins the stages and knows nothing above them}
            - {pkg: github.com/blocktui/blocktui/tui, desc: it joins the stages and knows nothing above them}
            - {pkg: github.com/blocktui/blocktui/widgets, desc: it joins the stages and knows nothing above them}
        compiler:
          files: ["**/internal/compiler/**", "!$test"]
          deny:
            - {pkg: github.com/blocktui/blocktui/internal/app, desc: it neither runs nor reloads an app}
            - {pkg: github.com/blocktui/blocktui/internal/dev, desc: it neither runs nor reloads an app}
            - {pkg: github.com/blocktui/blocktui/internal/term, desc: it neither runs nor reloads an app}
        testkit:
          files: ["$all", "!**/internal/testkit/**", "!$test"]
          deny:
            - {pkg: github.com/blocktui/blocktui/internal/testkit, desc: only tests use it}
formatters:
  enable: [gofmt]
