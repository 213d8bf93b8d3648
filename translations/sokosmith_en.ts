<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n stored solution no longer replays. It is kept.</numerusform>
            <numerusform>%n stored solutions no longer replay. They are kept.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>Copied %n level as text.</numerusform>
            <numerusform>Copied %n levels as text.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>Cut %n level.</numerusform>
            <numerusform>Cut %n levels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n push</numerusform>
            <numerusform>%n pushes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n move</numerusform>
            <numerusform>%n moves</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>After %n step:</numerusform>
            <numerusform>After %n steps:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n atom</numerusform>
            <numerusform>%n atoms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n box</numerusform>
            <numerusform>%n boxes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n goal</numerusform>
            <numerusform>%n goals</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Any solution needs at least %n move.</numerusform>
            <numerusform>Any solution needs at least %n moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Any solution needs at least %n push.</numerusform>
            <numerusform>Any solution needs at least %n pushes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n move</numerusform>
            <numerusform>%n moves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n push</numerusform>
            <numerusform>%n pushes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>The shortest solution has between %1 and %n move.</numerusform>
            <numerusform>The shortest solution has between %1 and %n moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>The shortest solution has between %1 and %n push.</numerusform>
            <numerusform>The shortest solution has between %1 and %n pushes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Solvable in %n push</numerusform>
            <numerusform>Solvable in %n pushes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Solvable in %n move</numerusform>
            <numerusform>Solvable in %n moves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Solvable in %n move, with a contested bond</numerusform>
            <numerusform>Solvable in %n moves, with a contested bond</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n row</numerusform>
            <numerusform>%n rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n column</numerusform>
            <numerusform>%n columns</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n box</numerusform>
            <numerusform>%n boxes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n goal</numerusform>
            <numerusform>%n goals</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>The selected box can get here in %n push.</numerusform>
            <numerusform>The selected box can get here in %n pushes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>From here a lone box reaches a goal in %n push.</numerusform>
            <numerusform>From here a lone box reaches a goal in %n pushes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: %n electron</numerusform>
            <numerusform>%1: %n electrons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box.</numerusform>
            <numerusform>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n boxes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>at least %n push</numerusform>
            <numerusform>at least %n pushes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>at least %n move</numerusform>
            <numerusform>at least %n moves</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n push</numerusform>
            <numerusform>%n pushes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n move</numerusform>
            <numerusform>%n moves</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 has %n game in progress, which will be lost unless saved with it.</numerusform>
            <numerusform>%1 has %n games in progress, which will be lost unless saved with it.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>The level has changed. End replays the %n move of your game that still fits.</numerusform>
            <numerusform>The level has changed. End replays the %n moves of your game that still fit.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n pull in reverse</numerusform>
            <numerusform>%n pulls in reverse</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n move/s</numerusform>
            <numerusform>%n moves/s</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n step/s</numerusform>
            <numerusform>%n steps/s</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>This edit breaks %n stored solution. Nothing was removed.</numerusform>
            <numerusform>This edit breaks %n stored solutions. Nothing was removed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>This edit removes %n must.</numerusform>
            <numerusform>This edit removes %n musts.</numerusform>
        </translation>
    </message>
</context>
</TS>
