package compilertest

// Seeds are short templates on the names in [State], for fuzzing. Short ones
// leave the fuzzer its time for mutating, which long ones spend on minimising.
var Seeds = []string{
	Wrap(`<text v-if="Yes">a {{Count+1}} <span> b</span></text><!--c--> <box v-else :key=Name />`),
	Wrap(`<box v-for="(v,i) in Items[1:]" :class="[Tone,{a:v.On}]" :style="{width:i*2}" />`),
	Wrap(`<Panel name=a @pick='Name=$event;if No{Rotate()}//b'>c<template #header v-if=Yes>d</template></Panel>`),
	Wrap(`<Each :items="[1,2]" v-slot="{item:n}"><text v-memo=[n] v-show=!No>{{n%2}}</text></Each>`),
	Wrap(`<Input v-model=User.Label v-bind=Attrs :[Prop]='"a"' @[Prop].stop v-once />`),
	Wrap(`{{ func(a ...int) (b []Item) { return []Item{{ID: a[0]}} }(-Count)[0].On }}`),
	Wrap(`<text :class="Yes?{a:No}:[Tone]" @click="No?Rotate():nil">{{Yes?Count:No?1:(Count>1?2:3)}}</text>`),
	Wrap("<Transition mode=out-in><Input v-if=Yes v-model.number.lazy=Count @[Attrs[`]`].(string)].stop /></Transition>"),
	"<import>s \"strings\"</import><template>{{s.Fields(`a\nb`)}}&lt;</template><style>.a{gap:1}</style>",
}
