__includes ["helpers.nls"] ; a remark with "random-seed" in it
globals [ total ]

to setup
  clear-all
  create-turtles population [ setxy random-xcor random-ycor ]
  reset-ticks
end

to go
  if ticks >= 30 [ set total total + 1000 stop ]
  if wander? [ ask turtles [ wander ] ]
  set total total + random-float %-growth
  print greeting
  tick
end
@#$#@#$#@
GRAPHICS-WINDOW
210
10
647
448
-1
-1
13.0
1
10
1
1
1
0
1
1
1
-5
5
-4
4
0
0
1
ticks
30.0

SLIDER
5
50
180
83
population
population
0
max-pxcor * 10
20.0
1
1
NIL
HORIZONTAL

SLIDER
5
10
180
43
%-growth
%-growth
0
100
50.0
0.5
1
%
HORIZONTAL

SWITCH
5
90
180
123
wander?
wander?
0
1
-1000

CHOOSER
5
130
180
175
pace
pace
"slow, steady" "fast" 3.0 [1 2]
1

INPUTBOX
5
180
180
240
greeting
say \"hi\"
1
0
String

BUTTON
5
250
80
283
start
setup ; once\nset total 0
NIL
1
T
OBSERVER
NIL
NIL
NIL
NIL
1

BUTTON
90
250
180
283
go
go
T
1
T
OBSERVER
NIL
NIL
NIL
NIL
1

BUTTON
5
290
80
323
NIL
wander
NIL
1
T
TURTLE
NIL
NIL
NIL
NIL
1

MONITOR
5
330
80
375
the total
total
3
1
11

MONITOR
90
330
180
375
NIL
greeting
3
1
11

MONITOR
5
380
80
425
population
count turtles
3
1
11

PLOT
5
430
205
580
Places
NIL
NIL
0.0
10.0
0.0
10.0
true
false
"" ""
PENS
"east" 1.0 0 -16777216 true "" "plot mean [xcor] of turtles"
"some" 1.0 0 -16777216 true "" "if wander? [ plot 1 ]"

@#$#@#$#@
A model for tests.
@#$#@#$#@
default
true
0
Polygon -7500403 true true 150 0 0 300 300 300
@#$#@#$#@
NetLogo 6.4.0
@#$#@#$#@
@#$#@#$#@
@#$#@#$#@
<experiments>
  <experiment name="sizes" repetitions="2" runMetricsEveryStep="false">
    <setup>setup</setup>
    <go>go</go>
    <timeLimit steps="12"/>
    <exitCondition>total &gt; 200</exitCondition>
    <metric>total</metric>
    <metric>ticks</metric>
    <steppedValueSet variable="%-growth" first="10" step="100" last="110"/>
    <enumeratedValueSet variable="max-pxcor"><value value="7"/></enumeratedValueSet>
    <enumeratedValueSet variable="pace"><value value="&quot;slow, steady&quot;"/></enumeratedValueSet>
  </experiment>
</experiments>
@#$#@#$#@
@#$#@#$#@
default
0.0
-0.2 0 0.0 1.0
0.0 1 1.0 0.0
0.2 0 0.0 1.0
link direction
true
0
Line -7500403 true 150 150 100 200
@#$#@#$#@
0
@#$#@#$#@
