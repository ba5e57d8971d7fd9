// Package widgets is the stock widget set. Templates use a widget by its name,
// with no import; hand-written renders use a pointer to one as a child.
//
// All widgets share these habits:
//
//   - A widget with a value has the props Value and OnChange, which v-model binds.
//     With OnChange set it shows Value, and only asks for changes. Without, it
//     keeps its own value, which starts as Value and follows changes to it.
//   - Events are fields whose names start with On.
//   - Disabled keeps the focus, keys and the mouse from it.
//   - One that takes the focus and has methods, such as [Table] or [Input], has Focus among them.
//   - Its colours come from the theme, and any rule of the app overrides its own.
//
// [Model], [Control] and package virtual give a widget of your own the same habits.
package widgets

//go:generate go run ../internal/compiler/stock/regenerate
