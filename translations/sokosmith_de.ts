<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n gespeicherte Lösung lässt sich nicht mehr abspielen. Nichts wurde entfernt.</numerusform>
            <numerusform>%n gespeicherte Lösungen lassen sich nicht mehr abspielen. Nichts wurde entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Nächste zeigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>%n Level als Text kopiert.</numerusform>
            <numerusform>%n Level als Text kopiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>%n Level ausgeschnitten.</numerusform>
            <numerusform>%n Level ausgeschnitten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Dieser Text enthält kein Level.</translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>Ein Block lässt sich nur beim Bearbeiten einfügen.</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>Ein Level hinzufügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>Eine Kopie jedes gewählten Levels hinzufügen</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>Die gewählten Level löschen</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>Die gewählten Level zum Anfang hin verschieben</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>Die gewählten Level zum Ende hin verschieben</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>&amp;Voriges Level</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>Zum Level davor gehen</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>&amp;Nächstes Level</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>Zum Level danach gehen</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>Level &amp;suchen</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Level duplizieren</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>Nach Titel, Autor oder Notizen filtern</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>Level sortieren oder Duplikate finden</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Exporte lassen Entwürfe aus</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 gehört zum Programm. Speichern Sie eine Kopie, um Ihre Lösungen zu behalten.</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 ist schreibgeschützt. Speichern Sie eine Kopie, um Ihre Lösungen zu behalten.</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Nicht jetzt</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Sammlung</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>Kommentar für Spieler</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>Private Notizen</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 ist nicht mehr auf dem Datenträger. Speichern legt die Datei wieder an.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 wurde auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Drop Levels</source>
        <translation>Level ablegen</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Diese Sammlung schließen</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>Die geöffneten Sammlungen auflisten</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Die letzte Änderung zurücknehmen</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>Die Änderung erneut ausführen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>Den gewählten Block oder die gewählten Level in die Zwischenablage verschieben</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>Den gewählten Block oder die gewählten Level als Text kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>Ra&amp;dieren</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>Den gewählten Block oder das Feld am Cursor leeren</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>A&amp;lles auswählen</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>Das ganze Spielfeld auswählen</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>Die Auswahl oder das Level im Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>Die Auswahl oder das Level gegen den Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>Die Auswahl oder das Level seitlich spiegeln</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>Senkrecht spiegeln</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>Die Auswahl oder das Level auf den Kopf stellen</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>Die leeren Zeilen und Spalten um das Level entfernen</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>Ummauern</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>Das Level mit Wänden schließen, wo es offen ist</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>Wände entfernen, die dicker als nötig sind</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Zeile einfügen</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>Eine Zeile über der Auswahl oder dem Feld unter der Maus einfügen</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>Spalte einfügen</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>Eine Spalte links der Auswahl oder des Felds unter der Maus einfügen</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>Die gewählten Zeilen oder die unter der Maus entfernen</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Spalte löschen</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>Die gewählten Spalten oder die unter der Maus entfernen</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>K&amp;istengewichte…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>Festlegen, was ein Schub jeder Kiste kostet</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>Kistengewichte</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>Die Level, die Züge, das Bildschirmfoto oder den Block aus der Zwischenablage hinzufügen</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>Dicke Wände entfernen</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>Erst das Level fertigstellen: Bis dahin kann jede Wand nötig sein.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>Es gibt nichts, was in %1 zu schreiben wäre.</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>Strittige Bindung</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Drop Levels</source>
        <translation>Level ablegen</translation>
    </message>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>Nur Dateien auf diesem Rechner lassen sich öffnen.</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Dieser Text enthält kein Level.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>Leveldateien oder das Bildschirmfoto eines Levels öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>&amp;Beispiele öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>Diese Sammlung speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>Unter anderem Namen oder in anderem Format speichern</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>Nächste Sammlung</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>Zum nächsten Reiter gehen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Diese Sammlung schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>Die Werkbank schließen</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>Die geöffneten Dateien vergessen</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>Eine Kopie dieser Level öffnen</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>Eine klassische Sammlung aus cavepacker-data, schreibgeschützt</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>&amp;Alle schließen</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>Jede Sammlung schließen</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Zug %1</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>Züge %1–%2</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>&amp;Neue Sokoban-Sammlung</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>Eine neue Datei mit Sokoban-Leveln beginnen</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>Neue S&amp;okobond-Sammlung</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Eine neue Datei mit Sokobond-Leveln beginnen</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>Neue %1-Sammlung</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>N&amp;eues Sokoban-Level</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>Einen leeren Raum für Kisten und Ziele hinzufügen</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>Ne&amp;ues Sokobond-Level</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>Einen leeren Raum für Atome hinzufügen</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>Neues %1-Level</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>&amp;Wärmekarte zeigen</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>Markieren, wo die letzte Suche ihre Knoten verbraucht hat</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>Wärmekarte: Anteil der Suchknoten, die eine Figur auf das jeweilige Feld bewegen</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>Wärmekarte: Diese Suche hat kein Feld markiert.</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>Wärmekarte: Lösen Sie das Level, um zu sehen, wo die Suche ihre Knoten verbraucht.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Verlauf</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>Frühere Versionen dieses Levels zeigen</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>Diese Version &amp;behalten…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>Dem jetzigen Stand des Levels im Verlauf einen Namen geben</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>Version &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>Zur gewählten Version zurückkehren, als ein Schritt</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>Version &amp;entfernen</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>Die gewählte Version aus dem Verlauf entfernen</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Behalten…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>Die Datei mit den Verläufen Ihrer Level war beschädigt. Gerettete Versionen: %1. Die alte Datei bleibt als %2 erhalten.</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>Die Verläufe Ihrer Level werden nicht in %1 gespeichert: %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>Sie stammt von einer neueren Version von Sokosmith.</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Diese Version behalten</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>Ein Name dafür:</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>Während Sie dieses Level bearbeiten, werden hier seine Versionen aufbewahrt.</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>Rahmen zeigen, was jede Version geändert hat.</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n Schub</numerusform>
            <numerusform>%n Schübe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n Zug</numerusform>
            <numerusform>%n Züge</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unfertig</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Höchstens %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>Schwierigkeit %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Aufträge…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>Der Auftrag ist angehalten: %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Die Datei mit Ihren Urteilen und besten Lösungen war beschädigt. Gerettete Einträge: %1. Die alte Datei bleibt als %2 erhalten.</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>Zweiter Durchgang: %v von %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>Level %v von %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Tabelle zeigen</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>Urteile, beste Lösungen und Aufträge werden nicht in %1 gespeichert: %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>Sie stammt aus einer neueren Version von Sokosmith.</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>Welche Züge?</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>Von Zug:</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>Bis Zug:</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>In Schritt %1 expandiert</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>Durch einen billigeren Weg ersetzt</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>Aus dem Strahl gestrichen</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>Eingereiht, gelöst</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Eingereiht</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>Verbessert %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Verbessert</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>Duplikat von %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Verworfen: %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>Über der Schranke</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>Tiefe %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1 von den Zielen aus</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>Von diesem Feld erreicht die Kiste nie ein Ziel.</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>Die Kiste steckt in einem 2×2-Block und bewegt sich nie mehr.</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>Kisten halten einander fest, und eine steht auf keinem Ziel.</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>Nicht mehr jede Kiste kann ein Ziel bekommen.</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>Ein Korral muss zuerst geöffnet werden oder lässt sich nie öffnen.</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>Diese Stellung hat bewiesenermaßen keine Lösung.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>Schritt %1 von %2 aufgezeichneten; die Suche geht weiter</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>Nach %n Schritt:</numerusform>
            <numerusform>Nach %n Schritten:</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>Keine Lösung ist kürzer.</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1: %2 mehr als die %3 der kürzesten Lösung.</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>Die Suche verbrauchte hier %L1 % ihrer Knoten.</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>Voriges Level</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Nächstes Level</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Spielfeld</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>Über dieses Level</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Runter</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Vor</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>Zu meinen Zügen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Züge: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Schübe: %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Gelöst: %1 von %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>mit Hilfe</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Gelöst!</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>Gelöst, mit Hilfe.</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>Du hast alle Level gelöst!</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>Eine durchkreuzte Kiste erreicht kein Ziel mehr.</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>Dorthin führt kein Weg.</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>Wähle nun, wohin die Kiste soll.</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>Schiebe die markierte Kiste in diese Richtung.</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>Betritt das markierte Feld in dieser Richtung.</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>Nach Zug %1 hast du die Lösung verlassen. Von dort:</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>Lösung: Zug %1 von %2. Ziehe, um zu übernehmen.</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>Sie hat eine strittige Bindung.</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>Schiebe jede Kiste auf ein Ziel.</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>Verbinde die Atome, bis kein Elektron frei ist.</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>Tippen geht zu einem Feld, Ziehen bewegt eine Kiste, Wischen macht einen Schritt, zwei Finger zoomen.</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>Tippen geht zu einem Feld, Wischen macht einen Schritt, zwei Finger zoomen.</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>Tasten: Pfeile ziehen, Z zurück, Y vor, R Neustart, H Tipp, P Pause, + und − zoomen, Bild auf und Bild ab wechseln das Level.</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>Du steuerst das Atom im Ring.</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>Jeder Punkt ist ein freies Elektron. Atome mit einem binden sich bei Berührung.</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>Ein Spalter trennt eine Bindung, die ihn kreuzt.</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>Ein Verdoppler verstärkt eine Bindung, die ihn kreuzt.</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>Ein Dreher dreht eine Bindung, die ihn kreuzt.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>Meine Ergebnisse kopieren</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>Züge dieses Levels kopieren</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Dein Name</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>Eingefügte Ergebnisse laden</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>Kopiert. Füge es in eine Nachricht an den Autor ein.</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>Der Text ist zum Kopieren markiert.</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>Geladene Level: %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>Um den Fortschritt eines anderen Geräts zu übernehmen, füge seine Ergebnisse oben ein.</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>Dieser Browser speichert deinen Fortschritt nicht. Kopiere vorher deine Ergebnisse.</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>Diese Seite ist ein Spiel und braucht JavaScript. Speichere die Datei und öffne sie in einem Webbrowser mit eingeschaltetem JavaScript.</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>Spielfeld beschreiben</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>box</source>
        <translation>Kiste</translation>
    </message>
    <message>
        <source>you</source>
        <translation>du</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1 (freie Elektronen: %2)</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>Bindung der Ordnung %1 von %2 nach %3</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>Rechts unter %1:</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n Atom</numerusform>
            <numerusform>%n Atome</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n Kiste</numerusform>
            <numerusform>%n Kisten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n Ziel</numerusform>
            <numerusform>%n Ziele</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Spielen</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>Dieses Level spielen, ohne es zu ändern</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>&amp;Rückwärts spielen</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>Die Kisten von den Zielen auf ihre Startfelder ziehen</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>&amp;Lösung abspielen</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>Die kürzeste bekannte Lösung ansehen</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>Start &amp;oder Pause</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>Die Wiedergabe starten oder anhalten</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>Den letzten Zug, Gang oder Schiebeweg zurücknehmen</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>Den nächsten Zug, Gang oder Schiebeweg ausführen</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>&amp;Neustart</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Zum Anfang gehen</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>Zum &amp;Ende</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Zum Ende gehen</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Tipp</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>Verrät jedes Mal etwas mehr</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>&amp;Ab hier lösen</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>Von dieser Stellung aus suchen und den Rest spielen</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>Als Spielstand &amp;behalten</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>Diese Züge zu den Lösungen des Levels hinzufügen</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>Zum anderen laufenden Spiel dieses Levels gehen</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>Nächstes &amp;ungelöstes</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>Das nächste Level spielen, das Sie nicht gelöst haben</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>Bearbe&amp;iten</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>Zurück zum Bearbeiten; das Spiel bleibt erhalten (Esc)</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>Sie haben hier jedes spielbare Level gelöst.</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>Zug &amp;zurücknehmen</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>Zug wieder&amp;holen</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>Partie &amp;wechseln</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>Neues &amp;Level aus dieser Stellung</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>Ein Level hinzufügen, das mit der jetzigen Stellung beginnt</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1, ab Zug %2</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>Neues Level aus dieser Stellung</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>Voriger Schub</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>Zum letzten Schub zurück, in Sokobond zur letzten Änderung einer Bindung</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>Nächster Schub</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>Zum nächsten Schub, in Sokobond zur nächsten Änderung einer Bindung</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>Züge kopieren…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>Einen Teil der Züge auf dem Brett kopieren</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>Züge hier einfügen</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>Die Züge der Zwischenablage ab dieser Stellung spielen</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Und %1 weitere.</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>Level, für die diese Datei eine bessere Lösung hat als Ihre Rekorde: %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>Offene Liste: %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>Diese Seite braucht JavaScript.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>Diese Seite endet bei Schritt %1.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>Schranken: %1 bis %2</translation>
    </message>
    <message>
        <source>Lower bound: %1</source>
        <translation>Untere Schranke: %1</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>Die kürzeste Lösung hat zwischen %1 und %n Zug.</numerusform>
            <numerusform>Die kürzeste Lösung hat zwischen %1 und %n Zügen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>Die kürzeste Lösung hat zwischen %1 und %n Schub.</numerusform>
            <numerusform>Die kürzeste Lösung hat zwischen %1 und %n Schüben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Jede Lösung braucht mindestens %n Zug.</numerusform>
            <numerusform>Jede Lösung braucht mindestens %n Züge.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Jede Lösung braucht mindestens %n Schub.</numerusform>
            <numerusform>Jede Lösung braucht mindestens %n Schübe.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n Zug</numerusform>
            <numerusform>%n Züge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n Schub</numerusform>
            <numerusform>%n Schübe</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Zeit abgelaufen</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Speicher erschöpft</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>Aufgegeben</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Falsche Antwort</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>Wenigste Schübe</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>Wenigste Züge</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>Schübe, dann Züge</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>Züge, dann Schübe</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Geringste Kosten</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>Tabufeld</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>2×2-Block</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Blockade</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Zuordnung</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>Pferch</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Sackgasse</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 MiB</source>
        <translation>%1 MiB</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>Gelöst: %1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Kosten: %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>Als optimal bewiesen: %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>Sie hängt von einer strittigen Bindung ab.</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>Wenigste Kistenlinien</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>Wenigste Kistenwechsel</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>Kistenlinien, dann Schübe</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>Kistenwechsel, dann Schübe</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>Kistenlinien</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>Kistenwechsel</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>Schubphasen</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>Spielerlinien</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, vorher %2</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>Nach Zügen optimiert</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>Nach Schüben optimiert</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>Auf Kistenlinien optimiert</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>Auf Kistenwechsel optimiert</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>Die Datei enthält keine Ergebnisse.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Speicher erschöpft</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>Diese Ergebnisse stammen aus einer späteren Version von Sokosmith.</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>Die Ergebnisse von %1 sind abgeschnitten, daher können Level fehlen.</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Ergebnisse einfügen</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>Nicht übernommen, da diese Sammlung kein solches Spielfeld mehr hat: %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>Level mit eingefügten Ergebnissen: %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>Die Sammlung öffnen, zu der diese Ergebnisse gehören, und sie erneut einfügen.</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>Ob dieser Schub sicher ist, ist unbekannt.</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>Sicher: Nach diesem Schub ist das Level noch lösbar.</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>Fatal, nach der vermuteten Reihenfolge der Bindungen.</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>Fatal: Nach diesem Schub ist das Level unlösbar.</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1.</translation>
    </message>
</context>
<context>
    <name>SkinMenu</name>
    <message>
        <source>S&amp;kin</source>
        <translation>&amp;Skin</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>Der Skin %1 ließ sich nicht laden: %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>Unser eigenes Aussehen, ohne Skin</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>Skin &amp;laden…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>Skin laden</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>Skins (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>Ein Bild mit Kacheln, wie YASC und JSoko sie verwenden</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>Lösung hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>Dieses Level mit den Optionen des Lösers durchsuchen</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>&amp;Alle Level lösen</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>Jedes Level dieser Sammlung ohne gültige Lösung durchsuchen</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>A&amp;bbrechen</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Die Suche beenden</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>&amp;Schübe optimieren</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>Die Lösung nach Schüben kürzen</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>&amp;Züge optimieren</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>Die Lösung nach Zügen kürzen</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, das Minimum</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>Sofortiges &amp;Urteil</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>Nach jeder Änderung im Hintergrund suchen</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>Ob dieses Level so, wie es ist, lösbar ist</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>Anders optimieren</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>Bei Gleichstand entscheiden die anderen Zahlen</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>Kistenlinien</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>Kistenwechsel</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>Züge in einem Bereich…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Früher bewiesen, von Sokosmith %1</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>Letzte Dateien</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>Die Änderungen seit dem letzten lösbaren Stand rückgängig machen</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>Stift: Feld für Feld zeichnen; die rechte Taste radiert</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>Linie: von einem Ende zum anderen ziehen</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>Rechteck: ein Raum aus Wänden oder ein Block aus allem anderen</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>Füllen: alle zusammenhängenden gleichen Felder malen</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>Figur bewegen</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>Bewegen: eine Figur ziehen oder anklicken, um zu sehen, wohin sie kann</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>Auswählen: einen Block zum Verschieben, Kopieren, Drehen oder Spiegeln markieren</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Links und rechts spiegeln</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>Jeden Strich auf der anderen Seite wiederholen</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>Oben und unten spiegeln</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>Jeden Strich oben oder unten wiederholen</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>Andere Elemente</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>Eigene Elemente</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>Neues Element…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>Ein Element durch Symbol und Elektronen festlegen</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Andere</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Lösbar in %n Schub</numerusform>
            <numerusform>Lösbar in %n Schüben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Lösbar in %n Zug</numerusform>
            <numerusform>Lösbar in %n Zügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>Kein gültiges Level</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Noch unbekannt</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Lösbar in %n Zug, mit strittiger Bindung</numerusform>
            <numerusform>Lösbar in %n Zügen, mit strittiger Bindung</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>Unlösbar nach der vermuteten Reihenfolge des Bindens</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>Umgehbar</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>Kürzer als beabsichtigt</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>Nicht jedes Muss ist bewiesen</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>Jedes Muss gilt</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Vergrößern</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>Die Felder größer machen</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>V&amp;erkleinern</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>Die Felder kleiner machen</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>&amp;Ins Fenster einpassen</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>Das ganze Spielfeld zeigen</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>Wählen, was auf dem Spielfeld markiert wird</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>Tabufelder: alle toten Felder</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>Streifen, wo eine einzelne Kiste kein Ziel erreicht</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>Tabufelder: Eckenregel</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>Streifen in Ecken und an den Wänden dazwischen</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>Festsitzende Kisten und Atome</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>Markieren, was blockiert ist oder für immer festsitzt</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>Begehbarer Bereich</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>Punkte, wohin der Spieler gehen kann</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>Gewählte Figur</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>Schubdistanz</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>Die Schübe von jedem Feld zum nächsten Ziel</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>Zeile und Spalte unter der Maus, ab 0</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>Welche Schübe der gewählten Figur sicher sind und wohin sie kann</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>Wohin die beste bekannte Lösung jede Figur oder die gewählte bringt</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>Die Kiste auf %1 erreicht kein Ziel, selbst ohne andere Kisten.</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>Die Kisten auf %1 erreichen nicht alle zugleich Ziele, selbst ohne andere Kisten.</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>Das Atom auf %1 kann seine Bindungen nie vervollständigen.</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>Die Atome auf %1 können ihre Bindungen nie zugleich vervollständigen.</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>Keine Kiste erreicht das Ziel auf %1.</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>Nur %1 der Kisten erreichen eines der %2 Ziele auf %3.</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>Die Kisten halten einander fest; wer auf keinem Ziel steht, kommt auf keines.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>Die Atome haben eine ungerade Zahl an Elektronen, und jede Bindung braucht zwei.</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>Wie man auch spielt: Höchstens %1 der %2 bindenden Atome haben zugleich alle Bindungen.</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>Jedes Ziel ist erreichbar, und fehlt eine beliebige Kiste, lassen sich die übrigen unterbringen. Mit allen %1 stehen sie einander im Weg.</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>Es ist bewiesen, dass es keine Lösung gibt, aber die Suche nach der Ursache erreichte ihre Grenze.</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>%1 Schritte der Lösung scheinen vom Ziel wegzuführen.</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>%1 Schritte hintereinander scheint die Lösung nicht näher zu kommen.</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>Von den Stellungen rund um die Lösung, die gut aussehen, sind %1 von 100 verloren.</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>Nichts macht es schwerer als ein übliches kleines Level.</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>die Anzahl muss zwischen 1 und %1 liegen</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>jede Seite muss %1 bis %2 Felder lang sein</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>ein Level braucht eine Kiste oder zwei Atome und darf höchstens %1 Figuren und ebenso viele Modifikatoren haben</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>Raum, Atome oder Modifikatoren gehören zum anderen Spiel</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>der Raum hat keine geschlossene Wand</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>gesperrte Felder müssen in einem Raum liegen und dürfen höchstens einen Spieler enthalten</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>es gibt zu wenig ungesperrten Boden für die Figuren</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>die Atome haben eine ungerade Zahl an Elektronen und könnten nie alle binden</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>Sokoban-Text</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>Sokoban-XML</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Sokosmith-Sammlung</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Einfaches Sokobond-Raster</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Gesperrtes Sokobond-Raster</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Sokobond-Format mit Zählern</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>Level %1: %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>die Datei ist größer als die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>der Speicher reicht nicht, um die Datei zu lesen</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>nicht lesbar: %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>das ist ein Ordner, keine Leveldatei</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>kein Spielfeld gefunden: Seine Zeilen beginnen und enden mit einer Wand, etwa #</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>mehr als die Grenze von %1 Zeilen</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>mehr als die Grenze von %1 Leveln</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>die Spielfelder haben zusammen mehr als die Grenze von %1 Feldern</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>eine Lösung hat mehr als die Grenze von %1 Zügen</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>die Gruppen einer Lösung sind tiefer als die Grenze von %1 geschachtelt</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>Version „%1“ des bond-Formats braucht ein neueres Sokosmith</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>die Kodierung „%1“ ist unbekannt</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>XML, das eigene Entitäten oder Attribute deklariert, wird abgelehnt</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>dieses XML ist kein SLC: Seine Wurzel ist nicht SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>einige Bytes sind kein gültiges %1 und wurden ersetzt</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>die erste Zeile des Spielfelds hat wohl ihren Einzug verloren und wurde um %1 nach rechts gerückt, um die Wand zu schließen</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>bei insgesamt %1 Spielfeldern wurde die erste Zeile verschoben, um die Wand zu schließen</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>ein neueres Sokosmith hat diese Datei geschrieben, daher erscheinen manche Titel und Entwürfe vielleicht als Notizen</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>das Spielfeld ist größer als die Grenze von %1 mal %2 Feldern</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>das Spielfeld ergibt mehr als die Grenze von %1 Zeichen; ein Spielfeld hat höchstens %2 Zeilen und Spalten</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>ein Zähler ist 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>auf einen Zähler folgt kein Zeichen</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>eine „(“ wird nicht geschlossen</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>eine „)“ schließt keine Gruppe</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>Gruppen sind tiefer als die Grenze von %1 geschachtelt</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%1 in Spalte %2 ist kein Sokoban-Zeichen</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%1 in Spalte %2 ist weder Wand noch Boden noch ein bekanntes Atom</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%1 in Spalte %2 steht auf einer Ecke, wo nur /, + und @ stehen dürfen</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%1 in Spalte %2 steht zwischen zwei Feldern, wo nur eine Bindungsordnung von 1 bis 4 stehen darf</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%1 in Spalte %2 steht zwischen zwei Feldern</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%1 in Spalte %2 liegt außerhalb dessen, was die erste Zeile angibt: %3 und %4</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n Zeile</numerusform>
            <numerusform>%n Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n Spalte</numerusform>
            <numerusform>%n Spalten</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%1 in Spalte %2 gehört nicht zu den über dem Raster genannten Elementen</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>erwartet: „element“, ein Kleinbuchstabe außer x, ein Symbol und seine Elektronen</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>das Symbol ist länger als die Grenze von %1 Bytes</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>erwartet: die Zahl der Zeilen, Spalten und Elemente</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>erwartet: ein Element, also ein Buchstabe und seine Elektronen</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>nach dem Raster fehlen Zeile und Spalte des Spieleratoms</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>auf dem Feld des Spielers %1 steht kein Atom</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>Zeile %1 ist kein vollständiges Ergebnis und wurde übergangen</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>Zeile %1 ist abgeschnitten und wird übergangen</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>Zeile %1 ist kein Ergebnis, wie --json sie schreibt</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>%1 lässt sich nicht speichern: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>es ist keine Datei</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>Die Datei überschreitet die Grenzen, bis zu denen Sokosmith Dateien öffnet; teilen Sie die Sammlung.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>Im Format %1 ist kein Platz für %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>Im Format %1 ist bei Level %3 kein Platz für %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>Im Format %1 ist bei den Leveln %3 kein Platz für %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>das %1-Spielfeld und damit das Ganze</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>die Notizen der Sammlung</translation>
    </message>
    <message>
        <source>title</source>
        <translation>den Titel</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>die Notizen</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>die Lösungen</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>die Modifikatoren</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>die gezeichneten Bindungen</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>die eigenen Elemente</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>die unregelmäßige Zeichnung</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>die Steuerzeichen im Text</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>die Steuerzeichen in den Notizen der Sammlung</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>die Legende gibt %1 kein Zeichen</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>die Legende gibt „%1“ zwei Rollen</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>die Legende wurde geraten: %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>kein Spielfeld gefunden; andere Notationen werden nur bis zur Grenze von %1 MiB gelesen</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>PuzzleScript-Spiel</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>PDDL-Problem mit Domäne</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>„%1“ steht nicht in der Legende des Spiels</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>das PuzzleScript-Spiel hat keine Level</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>die Wege von und zu %1 passen in kein Raster</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>kein Weg führt zu %1, daher ist sein Platz auf dem Spielfeld unbekannt</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>an der Spielerposition, die diese Zeile angibt, steht kein Atom</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>das ungültige Spielfeld und damit das Ganze</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>ein zweites Spielfeld und damit das Ganze</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>eine andere Datei hat diesen Namen; verschieben Sie sie oder speichern Sie in einen anderen Ordner</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>das ist ein Bild, das nur die Werkbank und die Befehlszeile lesen</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>das Bild hat %1 mal %2 Pixel; die Grenze liegt bei %3 Millionen und bei %4 je Seite</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>die Bilddatei ist abgeschnitten</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>im Bild wurde kein Sokoban-Level gefunden: Nötig ist ein Kachelraster mit Wänden um einen Spieler und gleich viele Kisten wie Ziele</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>das Bild ließe sich auch anders lesen; prüfen Sie die Felder %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>es gibt eine Kiste zu viel, daher wurde unter dem Spieler auf %1 ein Ziel vermutet</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>die Kacheln waren schwer zu unterscheiden; vergleichen Sie das Level mit dem Bild</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>so, wie es gelesen wurde, ist das Level unlösbar; vergleichen Sie es mit dem Bild</translation>
    </message>
    <message>
        <source>Sokoban</source>
        <translation>Sokoban</translation>
    </message>
    <message>
        <source>Sokobond</source>
        <translation>Sokobond</translation>
    </message>
    <message>
        <source>the board has %1 rows and %2 columns, and the limit is %3 of each</source>
        <translation>das Spielfeld hat %1 Zeilen und %2 Spalten; die Grenze ist jeweils %3</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>der Spieler fehlt</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>es gibt %1 Spieler, auf %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 und weitere</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n Kiste</numerusform>
            <numerusform>%n Kisten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n Ziel</numerusform>
            <numerusform>%n Ziele</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>das Level hat %1 und %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>das Level hat weder Kiste noch Ziel</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>die Kiste auf %1 ist vom Spieler abgemauert</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>das Ziel auf %1 ist vom Spieler abgemauert</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>der Spieler kann durch eine Lücke in der Wand auf %1 hinausgehen</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>jede Kiste steht schon auf einem Ziel</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>es gibt %1 Atome; die Grenze ist %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>es gibt keine Atome</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>kein Atom gehört dem Spieler</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>mehrere Atome gehören dem Spieler: %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>das Atom auf %1 steht auf einer Wand oder außerhalb des Spielfelds</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>auf %1 stehen zwei Atome</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>das Atom auf %1 hat %2 Elektronen; ein Element hat 0 bis %3</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>die Bindung von %1 nach %2 verbindet keine zwei benachbarten Atome</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>die Bindung von %1 nach %2 hat die Ordnung %3; erlaubt ist 1 bis %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>die Bindung von %1 nach %2 ist zweimal gezeichnet</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>die Bindungen des Atoms auf %1 brauchen %2 Elektronen, es hat aber %3</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>der Modifikator rechts unter %1 teilt seine Ecke mit einem anderen</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>der Modifikator rechts unter %1 liegt nicht zwischen vier Feldern</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>die Atome haben %1 Elektronen, eine ungerade Zahl; eines bleibt also immer übrig</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>das Level ist schon vor dem ersten Zug gelöst</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>eine Wand auf %1 setzen</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>die Wand auf %1 entfernen</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>die Kiste von %1 nach %2 versetzen</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>das Ziel von %1 nach %2 versetzen</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>den Spieler von %1 nach %2 versetzen</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>das Atom von %1 nach %2 versetzen</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>den Modifikator von %1 nach %2 versetzen</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>Kiste und Ziel auf %1 entfernen</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>das Atom auf %1 entfernen</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>den Modifikator auf %1 entfernen</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>Eine Ecke ohne Ziel: Eine Kiste hier bewegt sich nie wieder.</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>Eine Kiste hier kommt nie von dieser Wand weg, und an ihr liegt kein Ziel.</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>Selbst ohne andere Kisten im Weg erreicht eine Kiste von hier kein Ziel.</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>Auf ihrem Ziel blockiert: Diese Kiste bewegt sich nie wieder, was nicht schadet.</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>Festgefahren: Diese Kiste erreicht kein Ziel.</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>Festgefahren: Wände und andere Kisten halten diese Kiste für immer von ihrem Ziel fern.</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>Festgefahren: Diese Kiste gehört zu einer Gruppe, die zu wenige Ziele erreicht.</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>Der Spieler kann hierher gehen, ohne zu schieben.</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>Die gewählte Kiste.</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>Die gewählte Kiste kommt mit %n Schub hierher.</numerusform>
            <numerusform>Die gewählte Kiste kommt mit %n Schüben hierher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>Von hier erreicht eine einzelne Kiste ein Ziel mit %n Schub.</numerusform>
            <numerusform>Von hier erreicht eine einzelne Kiste ein Ziel mit %n Schüben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>Sitzt für immer fest: %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>Das gewählte Atom.</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>Das gewählte Atom kann seine Bindungen hier nie vervollständigen: %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>Die Atome, die sich treffen können, haben eine ungerade Zahl freier Elektronen.</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>Es sind zu wenige Atome zum Binden übrig.</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>Die Atome, die es braucht, kommen nie neben es.</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>Es hat zu wenige offene Seiten.</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>Die Moleküle ergeben keine fertige Form, die auf das Spielfeld passt.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Wand</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Kiste</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Wasserstoff</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Sauerstoff</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Stickstoff</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Kohlenstoff</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>Helium</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: %n Elektron</numerusform>
            <numerusform>%1: %n Elektronen</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>Spieleratom</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>Spieleratom: das Atom anklicken, das der Spieler steuert</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Bindung</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>Bindung: zwischen zwei Atomen ziehen, und erneut, um die Ordnung zu erhöhen</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Spalter</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>Spalter: schwächt eine Bindung, die seine Ecke kreuzt</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Verdoppler</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>Verdoppler: stärkt eine Bindung, die seine Ecke kreuzt</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Dreher</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>Dreher: biegt ein Molekül um seine Ecke</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>Die Notiz „Weights: %1“ muss für die %n Kiste eine ganze Zahl von 0 bis %2 enthalten.</numerusform>
            <numerusform>Die Notiz „Weights: %1“ muss für jede der %n Kisten eine ganze Zahl von 0 bis %2 enthalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>Die Gewichtsnotiz wird beim nächsten Öffnen der Datei auf die Kisten übertragen.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>Zeichen %1 der Züge: %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>der Text endet, erwartet wird aber: %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 ist nicht %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>das ist nicht %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>ein Zug (u, d, l oder r)</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up, Down, Left oder Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>die Zeile einer Kiste</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>die Spalte einer Kiste</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>es sind mehr als %1 Züge</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>ein Zähler muss mindestens 1 sein</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>diese Klammer wird nie geschlossen</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>Klammern sind tiefer als %1 geschachtelt</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>nur ein Rückwärtsspiel, das mit „[“ beginnt, darf springen</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>ein Rückwärtsspiel darf nur vor dem ersten Ziehen springen</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>die Züge wechseln zu einem anderen Spieler, aber ein Level hat nur einen</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>Schritt %1 (%2): %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Runter</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>der Spieler läuft gegen die Wand auf %1</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>der Spieler läuft gegen die Kiste auf %1</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>die Kiste auf %1 wird gegen die Wand auf %2 geschoben</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>die Kiste auf %1 wird gegen die Kiste auf %2 geschoben</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>auf %1 steht keine Kiste</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>der Spieler erreicht %1 nicht, um die Kiste auf %2 zu schieben</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>das Rückwärtsspiel beginnt auf %1, und das ist kein freier Boden innerhalb der Wände</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>zwei Atome stünden zugleich auf dem Feld %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>eine Bindung würde auf %1 reißen</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>ein Atom würde gegen die Wand auf %1 stoßen</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 hat keine Kisten, die ein Schub nennen könnte</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 lässt sich nicht rückwärts spielen</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>Unser stärkstes Verfahren: ein Portfolio auf allen Kernen</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>Breitensuche</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>Tiefensuche</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>Iterative Vertiefung</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>Uniforme Kostensuche</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>Bestensuche allein nach der Heuristik</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>A*-Graphsuche</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>A*-Baumsuche: meidet nur Zyklen</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>A* mit iterativer Vertiefung</translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>Strahlsuche: behält die wenigen besten jeder Schicht</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>Breitensuche vom Start und von den Zielen aus</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>Merkmalsraumsuche entlang einer Packreihenfolge</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>Merkmalsraumsuche, die die Kisten von den Zielen zieht</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>Merkmalsraumsuche, die neue Kistenpaare bevorzugt</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>Keine Führung</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>Jede Kiste zum nächsten Ziel, nach Zeilen plus Spalten</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>Dasselbe plus die Zahl der leeren Ziele</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>Jede Kiste zum nächsten Ziel, in Luftlinie</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>Jede Kiste zum nächsten Ziel, wie ein Schachkönig zieht</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>Jede Kiste zum nächsten Ziel, nach Schüben um die Wände herum</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>Die billigste Art, jeder Kiste ein eigenes Ziel zu geben</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>Zum nächsten Atom mit freiem Elektron, nach Zeilen plus Spalten</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>Dasselbe, wie ein Schachkönig zieht</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>Dasselbe, in Luftlinie</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>Die Züge, bis das letzte Atom seine Partner getroffen haben kann</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>Die Zahl der Kisten</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>Kisten auf Zielen</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>Ziele ohne Kiste</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>Kisten auf Feldern, von denen kein Ziel erreichbar ist</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>Zeilen plus Spalten vom Spieler zur nächsten Kiste, die auf keinem Ziel steht</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>Felder, zu denen der Spieler gehen kann</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>Schübe, die der Spieler von dort ausführen kann</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>Die Zahl der Atome</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>Die Summe der Ordnungen aller Bindungen</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>Elektronen, die in keiner Bindung sind</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>Atome mit einem freien Elektron</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>Die Summe der Wege von jedem solchen Atom zum nächsten Partner</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>Moleküle mit einem freien Elektron, einzelne Atome eingeschlossen</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>In %1, bei Zeichen %2: %3.</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>es gibt keinen Namen „%1“; wählen Sie aus %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>„%1“ kann hier nicht stehen</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>eine Formel kann nicht zuweisen; == vergleicht</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>es fehlt etwas, etwa eine schließende Klammer</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 nimmt eine andere Zahl von Argumenten</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>eine Formel hat höchstens %1 Zeichen</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>Die Formel %1 ergibt %2, aber eine Schätzung muss eine Zahl von 0 bis %3 sein. Ihre Namen waren: %4.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>Es gibt keinen Algorithmus „%1“. Wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Es gibt keinen Algorithmus „%1“ für %2. Wählen Sie aus %3.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>Es gibt keine Heuristik „%1“. Wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Es gibt keine Heuristik „%1“ für %2. Wählen Sie aus %3.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>Es gibt kein Maß „%1“.</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>Die Zeitgrenze muss über 0 Sekunden liegen.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>Die Zahl der Threads muss zwischen 1 und %1 liegen, oder 0 für alle Kerne.</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>Der Zielbonus muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>Die Nachprüfrate muss zwischen 0 und 100 Prozent liegen.</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>Das Gewicht muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>Die Strahlbreite muss zwischen 1 und %1 liegen.</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>Eine gewichtete Suche kann keine Lösung als optimal beweisen.</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>Eine Formel kann überschätzen und daher keine Lösung als optimal beweisen.</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 ist keine Lehrbuchsuche und lässt sich nicht verfolgen. Wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>Eine Prüfung vergleicht Schübe, Züge oder Kosten.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 kann keine Lösung als optimal beweisen.</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 kann überschätzen und daher keine Lösung als optimal beweisen.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>%1 kann mit Zielbonus oder weniger Nachprüfungen keine Lösung als optimal beweisen.</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>%1-Lösungen werden nur in Zügen gemessen.</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 zählt nur Schritte von je einem %2 und kann daher keine Lösung nach „%3“ als optimal beweisen. Verwenden Sie ucs, astar oder auto.</translation>
    </message>
    <message>
        <source>push</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>move</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>Schübe-Züge</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>Züge-Schübe</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>Die Züge lösen das Level nicht.</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>Alle Stellungen im Strahl waren Sackgassen. Ein breiterer findet vielleicht eine Lösung.</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>Ein Pfad wurde zu lang zum Zählen.</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>Die gefundene Lösung hat mehr als %1 Züge.</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>Interner Fehler: Die Lösung der Suche lässt sich nicht abspielen.</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>zwei verschiedene Stellungen hatten denselben 64-Bit-Schlüssel</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>Der Befehl ließ sich nicht starten: %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>Das Programm ist abgestürzt.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>Das Programm endete mit Status %1.</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>Das Programm schrieb mehr als %1 MiB ohne Lösung und wurde beendet.</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>Die Ausgabe des Programms enthält keine Züge.</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 Seine Fehlerausgabe endet so: %2</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>sie enthält Level, die verloren gingen</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>sie enthält Ergebnisse, die verloren gingen</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>sie enthält etwas anderes als Ergebnisse, das verloren ginge</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>ein anderes Programm hat %1 inzwischen geändert</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>auf %1 eine Kiste auf einem Ziel hinzufügen</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>auf %2 ein %1-Atom hinzufügen</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>bei %1 einen Spalter hinzufügen</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>bei %1 einen Verdoppler hinzufügen</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>bei %1 einen Dreher hinzufügen</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>Die Zahl %1 über dem Spielfeld kann sein Titel oder das Gewicht seiner Kiste sein. Geben Sie dem Level die Notiz „Weights: %1“ oder „Weights: 0“.</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>Die Lösung hat eine strittige Bindung und beruht daher auf einer vermuteten Reihenfolge des Bindens.</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>Das beruht auf einer vermuteten Reihenfolge des Bindens: Die Suche traf auf strittige Bindungen, die das Originalspiel anders entscheiden kann.</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>Das gilt nur für das Spiel ohne strittige Bindungen, die die Suche vermieden hat.</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>die Größe seiner Kacheln ist nicht zu erkennen: Ein Skin hat mindestens vier Zeilen und Spalten quadratischer Kacheln, aber kein solches Raster passt zu diesem Bild mit %1 mal %2 Pixeln</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>das ist eine Binärdatei; ist es UTF-16 ohne Byte-Order-Mark, geben Sie die Kodierung an</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>die Datei ist kein Unicode, und ihre Codepage ist nicht zu erkennen; geben Sie die Kodierung an</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>das XML ist nicht wohlgeformt: %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>die Datei ist kein Unicode und wurde als %1 gelesen; sehen Titel falsch aus, geben Sie die Kodierung an</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>die Legende wurde geraten, da jede andere mehrere Level unlösbar macht: %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>dies hat die Form eines Spielfelds, aber nichts sagt, wofür seine Zeichen stehen</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>„%1“ ist weder ROLLE=ZEICHEN noch ein Dialekt; die Rollen sind %2, die Dialekte %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>die Legende stammt aus der Zeichenerklärung in Zeile %1: %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>die Zeichen wurden als die von %1 gelesen: %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>das Spielfeld hat keine Außenwand, daher gilt sein Rand als Wand</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>Klein- und Großbuchstaben wurden als dieselben Zeichen gelesen</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>gleich große Raster wurden als Ebenen eines Levels gelesen</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>Zahlenpaare wurden als Spalte, dann Zeile gelesen</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>Zahlenpaare wurden als Zeile, dann Spalte gelesen</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>die Legende sagt nicht, wofür „%1“ steht</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>dem Spielfeld scheint der Spieler zu fehlen; ist er getrennt gespeichert, zeichnen Sie ihn ein</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>keine Legende macht aus den Zeichen %1 ein Sokoban-Level; geben Sie eine an, die alle nennt</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>die Regeln des Spiels sind nicht genau die von Sokoban</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>die Siegbedingung ist nicht die von Sokoban, also jede Kiste auf irgendeinem Ziel</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1, daher gälte kein Ergebnis dafür; das Fenster und convert können die Spielfelder dennoch übernehmen</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1; die Spielfelder wurden als gewöhnliches Sokoban übernommen, ein Ergebnis gilt also vielleicht nicht für das Original</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>diese Tiled-Karte ist nicht lesbar: Sie muss orthogonal und endlich sein, mit vollständigen Ebenen in CSV oder Base64 und ohne zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>Kiste oder Spieler mit Start auf einem Ziel</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>das Archiv lässt sich nicht entpacken: %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>das Archiv überschreitet entpackt die Grenze von %1 MiB oder %2 Dateien</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>keine Datei im Archiv enthält ein Level</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>%1, im Archiv: %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>aus diesen Dateien im Archiv wurden keine Level gelesen: %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>das Bild lässt sich nicht dekodieren: Es ist beschädigt oder kein PNG, JPEG, GIF, WebP oder BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>das Bild lässt mehrere Lesarten zu, oder seine Kacheln sind kaum zu unterscheiden; öffnen Sie es im Fenster, um die Lesart zu prüfen und zu korrigieren</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>das Aussehen der Kacheln ließ Zweifel, daher wurde die lösbare Lesart gewählt; vergleichen Sie sie mit dem Bild</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>dies sieht aus wie eine Tiled-Karte, ist aber kein gültiges JSON</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>Sokoban-Dialekt</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>„%1“ enthält etwas, das kein Paar ganzer Zahlen ist</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>Totes Feld: Von hier erreicht diese Kiste kein Ziel.</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>Blockade: Kisten und Wände halten einander fest, sodass sich eine Kiste nie mehr bewegt.</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>Pferch: Diese Kisten sperren Boden ab, den der Spieler braucht, und lassen sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>Zu wenige Ziele: Diese Kisten können nicht jede ein eigenes Ziel erreichen.</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>Der Weg ist schwer zu erraten: Was am besten aussieht, führt selten zu einer kürzesten Lösung.</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>die Kiste auf %1 wird bewegt</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>die Kiste auf %1 endet auf %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>eine Kiste besucht %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>der Spieler besucht %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>das Ziel auf %1 wird vor dem auf %2 gefüllt</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>mindestens %n Schub</numerusform>
            <numerusform>mindestens %n Schübe</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>mindestens %n Zug</numerusform>
            <numerusform>mindestens %n Züge</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>der Modifikator auf %1 wirkt</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>die Atome auf %1 und %2 sind am Ende verbunden</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>das ist kein Muss; schreiben Sie etwa &apos;box 2,3 moves&apos; oder &apos;at least 12 pushes&apos;</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>dieses Muss gehört zum anderen Spiel</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>auf %1 ist kein Boden</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>auf %1 ist kein Ziel</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>auf %1 ist kein Atom</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>auf %1 ist kein Modifikator</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>es nennt %1 zweimal</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>Es ist nicht spielbar: %1.</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>Es ist nicht lösbar.</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>Nach der vermuteten Reihenfolge der Bindungen ist es nicht lösbar.</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>Keine Lösung ist bekannt, und die Suche stieß an ihre Grenze.</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>Es ist umgehbar: Eine Lösung vermeidet die Bedingung „%1“.</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>Die Bedingung „%1“ ist nicht bewiesen: Die Suche stieß an ihre Grenze.</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>Die Bedingung „%1“ passt nicht: %2.</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>Es gibt eine Abkürzung: Ihre Länge ist %1, die der beabsichtigten Lösung %2.</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>Die gespeicherte Lösung %1 löst es nicht.</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>Seine Lösung beruht auf einer strittigen Bindung, das Originalspiel kann also abweichen.</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>Es ist dasselbe wie Level %1.</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>Es hat keinen Titel.</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>Die geschätzte Schwierigkeit springt auf %1, von höchstens %2 kurz davor.</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 hat es gelöst. Versuche: %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 hat es mit Hilfe gelöst. Versuche: %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 gab bei Zug %2 auf. Versuche: %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 hat es umgangen, ohne die Bedingung „%2“.</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 fand eine Abkürzung: Ihre Länge ist %2, die der eigenen Lösung %3.</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>Die Züge von %1 passen nicht mehr zum Spielfeld.</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>„%1“ ist kein Lauf. Die Form ist ALGORITHMUS[:HEURISTIK] und Optionen, wie in astar:manhattan weight=2.</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>Ein Lauf hat keine Option „%1“. Er hat %2.</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 erwartet %2, nicht „%3“.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 verwendet %2 nicht.</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>Das ergibt mehr als %1 Läufe.</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>Die Datei ist kein Experiment von Sokosmith oder kein gültiges JSON.</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>Das Experiment stammt aus einer späteren Version von Sokosmith.</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>„%1“ im Experiment ist unbekannt oder hat einen unzulässigen Wert.</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 enthält keine Ordner. Jede Abgabe braucht einen eigenen.</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1, %2. Je Level: %3.</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 Sofern ein Lauf nichts anderes angibt: %2.</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>Die Antwort des Programms wurde nicht als Züge verstanden: „%1“.</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>Das Programm brauchte mehr als %1 MiB und wurde beendet.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>Das Programm nennt das Level unlösbar, aber es ist lösbar.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>Das Programm nennt das Level unlösbar, was nicht rechtzeitig entschieden wurde.</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>Die Züge lösen das Level, kosten aber %1 und nicht %2, wie das Programm sagt.</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>Dieses Level lässt sich nicht als %1 übergeben.</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>Das Programm antwortete nicht in %1 ms. Es muss je Spielfeld eine Zeile ausgeben und den Puffer leeren.</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>Das Programm antwortete „%1“, wo eine Zahl ab 0 hingehört.</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>Die Heuristik scheiterte an diesem Spielfeld:
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>Der Längenbereich muss bei 1 oder mehr beginnen und darf nicht vor seinem Anfang enden.</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>Die Nummer des Teils muss zwischen 1 und der Zahl der Teile liegen.</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>Es gibt keine weiteren solchen Level: Alle wurden probiert.</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>%1 Versuche in Folge ergaben kein neues Level, auch wenn es weitere geben kann. Eine andere Größe oder Länge kann helfen.</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1 (Ob ein Zug fatal war, ließ sich innerhalb der Grenzen nicht klären.)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 Schub</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n Schub</numerusform>
            <numerusform>%n Schübe</numerusform>
        </translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 Zug</translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n Zug</numerusform>
            <numerusform>%n Züge</numerusform>
        </translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>Das Level ist noch nicht gültig. Sehen Sie sich seine Probleme an.</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>Das Level ist unlösbar.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>Unbekannt: Die Suche erreichte ihre Grenze.</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>Das Level ist lösbar.</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>Ob weniger genügen, ist unbekannt.</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>Kürzeste Lösung danach: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>Kürzeste Lösung danach: höchstens %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>Bei 50 gibt etwa die Hälfte derer auf, die es versuchen.</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>Die Schätzung ist nicht kalibriert: Zu Spielern dieses Spiels gibt es keine Daten.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>Wenigste Schübe: %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>Wenigste Züge: %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>Gefundene Lösung: %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>Kistenwechsel: %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>Züge, die eine Bindung ändern: %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>Fatale erste Schübe: %1 von %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>Fatale erste Züge: %1 von %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>Ungeklärte erste Schritte: %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>Kürzeste Lösungen: mindestens %1</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>Kürzeste Lösungen: %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>Es gibt eine Abkürzung: Die gespeicherte Lösung braucht %1.</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>Die gespeicherte Lösung ist die einzige kürzeste.</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>Die gespeicherte Lösung ist eine von mehreren kürzesten.</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>Durchsuchte Stellungen: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>unlösbar</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>gleich lang</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>länger um %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>kürzer um %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>lösbar: %1</translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>unlösbar nach der vermuteten Reihenfolge des Bindens</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>lösbar in höchstens %1</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>Diese Kiste wird bewegt</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>Diese Kiste endet auf jenem Ziel</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>Eine Kiste besucht dieses Feld</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>Der Spieler besucht dieses Feld</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>Dieses Ziel wird vor jenem gefüllt</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>Mindestens so viele Schübe…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>Mindestens so viele Züge…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>Dieser Modifikator wirkt</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>Diese zwei Atome verbinden sich</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>Klicken Sie auf das Feld.</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>Klicken Sie auf die Kiste.</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>Klicken Sie auf ihr Ziel.</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>Klicken Sie auf das Ziel, das zuerst gefüllt wird.</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>Klicken Sie auf das Ziel, das später gefüllt wird.</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>Klicken Sie auf ein Atom.</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>Klicken Sie auf das andere Atom.</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>Klicken Sie auf den Modifikator.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>Gilt, nach der vermuteten Reihenfolge der Bindungen</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Gilt</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>Umgehbar, durch eine strittige Bindung</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>Umgehbar: Eine Lösung vermeidet es</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>Diese Antwort schließen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>Der ganze Zustandsraum. Stellungen: %1, davon %2 lösbar.</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>Ein Teil des Zustandsraums. Stellungen: %1, davon %2 mit bekannten Kosten.</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>Wahre Kosten: %1.</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>Auf diesem Level zulässig: Sie überschätzt nie.</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>Keine Überschätzung gefunden, was nichts beweist.</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>Nicht konsistent: Ein Schritt, der %1 kostet, senkt die Schätzung von %2 auf %3.</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>Kein inkonsistenter Schritt gefunden, was nichts beweist.</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>Auf diesem Level konsistent: Kein Schritt senkt sie um mehr, als er kostet.</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>Nicht konsistent, da sie überschätzt.</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>&amp;Als Level öffnen</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>Nach den bisherigen Stellungen urteilen</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>Wählen Sie einen Algorithmus mit Heuristik, etwa astar.</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>Die Prüfung ermittelt die wahren Kosten jeder Stellung und vergleicht die Heuristik damit.</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>Der Zustandsraum wird erkundet…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Gegenbeispiel</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>Die Schätzungen erreichen %1 % davon.</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>Nicht zulässig: Eine Schätzung ist %1, wo die wahren Kosten %2 sind.</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>Stellungen mit der Schätzung %1 und den wahren Kosten %2: %3. Dies ist eine.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>Wahre Kosten</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>Schätzung gegen wahre Kosten. Ein größerer Punkt steht für mehr Stellungen, einer über der Linie überschätzt. Ein Klick zeigt eine davon</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>Spielfeld</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>%1 nötig</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>Das Ende</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>Ein Schritt</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>Eine Tiefe</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>Eine neue Schranke</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>Ein verworfenes Kind</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>Stellung des Spielfelds</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>Wo die Wiedergabe anhält. Für eine Stellung spielen Sie das Level im Hauptfenster bis dorthin</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>Der Schritt oder die Tiefe</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>&amp;Dorthin springen</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>&amp;Halt bei:</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>N&amp;ach Schwierigkeit sortieren</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>Die Sammlung nach der geschätzten Schwierigkeit jedes Levels ordnen</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>Gleiche Level in allen offenen Sammlungen finden</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Level sortieren</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>Die Schwierigkeit jedes Levels wird geschätzt…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>Nach geschätzter Schwierigkeit sortiert. Level ohne Schätzung stehen am Ende.</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>Level werden verglichen…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>Gruppe %1: %2 in %3</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>In den offenen Sammlungen sind keine zwei Level gleich.</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>Die Level einer Gruppe sind gleich, bis auf Drehung, Spiegelung, Zierrat und den Startplatz des Spielers.</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>Dupl&amp;ikate finden</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>Anhalten und die bisherigen Ergebnisse behalten</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>&amp;Ergebnisse öffnen…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>Ergebnisdateien als Tabelle zeigen</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>Die Tabelle oder das Diagramm speichern</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Anhalten und schließen</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>Tabelle als %1…</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>Bericht als HTML…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>Diagramm als %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>Es gibt kein Level zum Vergleichen.</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Ergebnisse öffnen</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>Ergebnisdateien (*.jsonl);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>&amp;Vergleichen…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>Algorithmen gegeneinander antreten lassen</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>E&amp;rgebnisse öffnen…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>Ergebnisse für inzwischen geänderte Spielfelder: %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>Ergebnisse einer älteren Version, die kein Spielfeld nennen: %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>Die Tabelle enthält Ergebnisse, die nicht exportiert sind.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>Level und Läufe wählen oder ein Experiment öffnen, dann starten.</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>Nach Level</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>Jedes Level jedem Lauf geben, eine Suche je Kern</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>Ein Ordner für die Bewertungen</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>Notenliste und Seiten…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>Die Messgröße nach Level als %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>Läuft: %1</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Expandiert</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Erzeugt</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1 (strittig)</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>Um %1 zu lang</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>Entschiedene Level</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Expandierte Knoten</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Grenze erreicht</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>Das aktuelle Level</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Alle Level</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>Ein Bereich von Leveln</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>Das erste Level</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>Das letzte Level</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>Die Level des Experiments</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>Experimen&amp;t</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>Experiment öffnen</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>Experimente (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>Dieses Experiment führt diese Befehle aus, die alle Rechte des Benutzers haben:</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>Ich vertraue ihnen</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Expandiert</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Erzeugt</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>Knoten pro Sekunde</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Front</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Verworfen: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>Geschätzte Schwierigkeit</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Level ablegen</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Notizen ändern</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Level löschen</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Level verschieben</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>Lösungen hinzufügen</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>Ein Spielfeld hat höchstens %1 Zeilen und %1 Spalten.</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>Diese Sammlung ist schreibgeschützt. Speichern Sie eine Kopie, um sie zu bearbeiten.</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>Mit den Pfeiltasten bewegen; Leertaste beendet, Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>Neues Element</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>Ein oder zwei Buchstaben</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>Elektronen</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>Dieses Symbol ist vergeben.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>In die Zwischenablage kopieren</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Level…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>Dieses Level oder alle in einem beliebigen Format schreiben</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>Level exportieren</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>Lös&amp;ungen…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>Lösungen in einer beliebigen Notation schreiben oder kopieren</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>Lösungen exportieren</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Bild…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>Dieses Level als PNG, SVG oder PDF speichern</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>&amp;Animation oder Bildfolge…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>Die Lösung dieses Levels als GIF oder als Bilderreihe zeigen</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>Animation oder Bildfolge exportieren</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>Spielbare &amp;Webseite…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>Eine Datei, die diese Level in jedem Browser spielt, zum Verschicken an Freunde</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>Spielbare Webseite exportieren</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>&amp;Druckbogen…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>Die ganze Sammlung auf den Seiten eines PDF anordnen</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>Druckbogen exportieren</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>Mit dem Skin</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>Der Weg der Lösung</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>Tabufelder: tote</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>Tabufelder: Ecken</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>Begehbarer Bereich</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>Schubdistanz</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>Festsitzende Figuren</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Format:</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>Feldgröße:</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>Titel und Autor</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Dunkle Farben</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>Größe: %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>Es gibt noch keine gültige Lösung.</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>Bildfolge als %1</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>Spalten:</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>Eine Animation hat höchstens %1 Züge. Optimieren Sie zuerst die Lösung.</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Züge: %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>Level:</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>Dieses Level</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Alle Level</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>Ausgelassene Level, da nicht spielbar: %1</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Papier:</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Seiten: %1</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>Mit Lösungen</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>Lauflängenkodiert</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>Dieses Format kann nicht alles aufnehmen:</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 wird daneben gespeichert.</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>Notation:</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>LURD-Buchstaben</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>Aktionen in Worten</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>Makro: jeder Schub</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>Defekt oder unfertig und ausgelassen: %1</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 ist die eigene Datei der Sammlung. Eine andere wählen, damit nichts verloren geht.</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Die gewählten Level</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>Mit Entwürfen</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>Mit privaten Notizen</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>Mit Muss-Bedingungen und Ideen</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>Mit E-Mail-Adressen</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>Ausgelassene Entwürfe: %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>Tipps und Lösungen auf Wunsch</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 hat %n laufendes Spiel, das verloren geht, wenn es nicht mitgespeichert wird.</numerusform>
            <numerusform>%1 hat %n laufende Spiele, die verloren gehen, wenn sie nicht mitgespeichert werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>Mit Spielen speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>Spiele speichern</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Spielstand</translation>
    </message>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>%1 ließ sich nicht öffnen.
%2</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>Kodierung wählen…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Ein anderes Programm hat %1 seit dem Öffnen geändert.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-Kopie</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Speicher erschöpft</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>Das Format von %1 kann nicht alles aufnehmen:
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>Als .bond speichern…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>Nichts wurde gespeichert, die alte Datei ist unverändert.
%1</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>Nicht mehr vorhanden: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>Level (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>Die Datei erneut in dieser Kodierung lesen. Gespeichert wird immer in UTF-8.</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>Die Buchstaben von %1 wurden vielleicht falsch gelesen, und Überschreiben würde sie verstümmeln. Sehen Titel und Notizen richtig aus?</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>Sie sehen richtig aus</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 wurde als UTF-8 gespeichert. Die alten Bytes bleiben in %2 erhalten.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>Bisher geprüfte Level: %1 von %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>Die Prüfung hat nichts gefunden.</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>Befunde: %1. Ein Klick führt hin.</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>Hier die Ergebnisse einfügen, die Tester von der Webseite kopieren.</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>Tester: %1. Ein Klick auf eine Zeile zeigt die Züge.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>Bei Zeichen %1: %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>Erzeugte Level</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>&amp;Level erzeugen…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>Neue Level erzeugen, jedes mit seiner Lösung</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>Zur Sammlung</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>Die gewählten Level zur aktuellen Sammlung hinzufügen</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>Nennen Sie die Atome als H, O, N, C oder He, durch Leerzeichen getrennt.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Startwert %1</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>%1 von %2 erzeugt, mit Startwert %3.</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>Erzeugte Level hinzufügen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>Es ist noch lösbar. Fragen Sie erneut, um zu sehen, wo es weitergeht.</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Es ist nicht mehr lösbar. Fragen Sie erneut, um zu sehen, wo es schiefging.</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>Von hier wurde keine Lösung gefunden. Fragen Sie erneut, um zu sehen, bis wohin es eine gibt.</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>Die umringte Figur ist als Nächstes dran. Fragen Sie erneut nach dem Zug.</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>Es war schon von Anfang an unlösbar.</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>Auch vom Anfang aus wurde keine Lösung gefunden.</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>Zug %1 hat es verdorben. Fragen Sie erneut, um davor zurückzugehen.</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>Nach Zug %1 war es noch lösbar. Fragen Sie erneut, um dorthin zurückzugehen.</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Nach der vermuteten Reihenfolge des Bindens ist es nicht mehr lösbar. Fragen Sie erneut, um zu sehen, wo es schiefging.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>Version wiederherstellen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>Die Idee dieses Levels, in Ihren Worten</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Idee</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>Muss hinzufügen</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>Festlegen, was jede Lösung tun muss, und jeden Weg daran vorbei finden lassen</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>M&amp;uss hinzufügen</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>Muss-Bedingungen</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>Nummerierte Ringe auf allem, was ein Muss nennt</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>Dieses Muss entfernen</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>Umgehung ansehen</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>Die Lösung abspielen, die dieses Muss vermeidet</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>Die einzelnen Änderungen auflisten, mit denen dieses Muss gilt</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>Die beabsichtigte Lösung funktioniert nicht mehr.</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>Eine Lösung mit %1 schlägt die beabsichtigten %2.</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>Eine andere Lösung ist so kurz wie die beabsichtigte.</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Beabsichtigt</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>Die andere</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>Beide ab der Stelle abspielen, an der sie sich trennen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>Speicher erschöpft</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Interner Fehler: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>Beste gefundene</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>Schübe optimieren</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>Züge optimieren</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>Kistenlinien optimieren</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>Kistenwechsel optimieren</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>als beste bewiesen</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Keine Verbesserung</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>Schon vorher gelöst</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>Keine Lösung als Ausgangspunkt</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>Angehalten, noch %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>Läuft, noch %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>Wartet, noch %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>Gelöst: %1. Unlösbar: %2. Offen oder ungültig: %3.</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>Verbessert: %1 von %2.</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>Insgesamt %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>Was der Auftrag gefunden hat, bleibt erhalten</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Was zu tun ist</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>Diese Sammlung</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Die gewählten Level</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Die ganze Bibliothek</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>Ein Level, das sie ganz braucht, bekommt im zweiten Durchgang das %1-Fache</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>Sekunden je Level</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>Die Bibliothek ist leer. Datei ▸ Bibliothek fügt Ordner hinzu.</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Öffnen oder zeichnen Sie zuerst ein Level.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>Ein Auftrag läuft weiter, während Sie bearbeiten und spielen, und auch nach einem Neustart.</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>Viele Level im Hintergrund lösen oder optimieren</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Aufträge…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, mit einer strittigen Bindung</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>Suchlabor</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Zusehen</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Öffnen oder zeichnen Sie zuerst ein Level.</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>Su&amp;chlabor…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>Eine Suche schrittweise verfolgen und eine eigene Heuristik erproben</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>Kleinerer Baum</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>Größerer Baum</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>Große Schrift</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>Welches Level ist es?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>Lesart &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>&amp;Legende:</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>Die Zeichen legen nicht fest, was was ist. Wählen Sie eine Lesart oder schreiben Sie die Legende.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>Warum &amp;ist es unlösbar?</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>Warum unlösbar?</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>&amp;Schwerer machen</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>Erschweren</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>Die einzelnen Änderungen nennen, die die kürzeste Lösung am meisten verlängern</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>Was wä&amp;re wenn?</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Was wäre wenn?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>Wie s&amp;chwer ist es?</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>Wie schwer?</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>Klicken Sie auf eine Änderung, um sie auszuführen.</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>Kürzeste Lösung jetzt: %1</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>Nichts ist überflüssig.</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>Überflüssige Figur</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>Ausgeführte Änderungen, in einem Schritt rücknehmbar: %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>Geschätzte Schwierigkeit: %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>Diese Sammlung ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>Eine Wand zu entfernen, ein Teil um ein Feld zu verschieben oder ein Teil hinzuzufügen oder zu entfernen macht es nicht lösbar.</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>Was ver&amp;langt es?</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>Was muss ich?</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>Finden, was jede Lösung tut, das Unerwartetste zuerst</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>Zeigen, was das Setzen oder Entfernen jeder Wand bewirkt und was überflüssig ist</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>Die Schwierigkeit schätzen oder sagen, warum es unlösbar ist</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>&amp;Aufwand</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>Bis zu %1 s je Suche</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>Eine Frage braucht eine Suche je Feld, Änderung oder Muss</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>Nur die markierten Felder werden versucht.</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>Unbekannt geblieben: %1. Entwurf ▸ Aufwand erlaubt mehr Zeit.</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>Es wurde nichts bewiesen, was nicht auf den ersten Blick klar wäre.</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>Jede Lösung tut dies, das Unerwartetste zuerst. Ein Klick behält es als Muss.</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>Damit gilt: %1.</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>Keine einzelne Änderung schafft das und erhält die beabsichtigte Lösung.</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>Jedes Feld zeigt, wie das Setzen oder Entfernen seiner Wand die kürzeste Lösung ändert. Boden mit = ist überflüssig, ebenso eine umringte Figur.</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>Überflüssiges entfernen</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>Überflüssiges entfernen</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>Viele Änderungen auf einmal…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>Kürzeste Lösung jetzt: höchstens %1. Nach diesen Änderungen wurden nur längere gefunden.</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>Keine einzelne Änderung verlängert sie.</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>Die kürzeste Lösung ist nicht bewiesen, daher ist nichts sicher überflüssig. Wände um die beste bekannte Lösung könnten eine kürzere ausschließen.</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>Nur die beste bekannte Lösung erhalten</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>Die Suche wurde beendet, weil sich das Spielfeld geändert hat.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Beste gefundene</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Wird optimiert…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>Keine kürzere Lösung gefunden.</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>Spielen ▸ Lösung abspielen zeigt das Gefundene.</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>Gekürzt: vorher %1, jetzt %2.</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>Lösung kürzen</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>Die Suche wurde beendet, weil Sie ihr Level verlassen haben.</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>%1 wird noch optimiert…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 hat jetzt eine kürzere Lösung.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>Kisten: %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>Atome: %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>Tester: %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Schwierigkeit: %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>Ein Level in all Ihren Sammlungen finden</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>Lösbar</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Von Ihnen gelöst</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>Datei %1 von %2 wird gelesen…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>Nicht lesbare Dateien: %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>Die Bibliothek kann nicht indiziert werden: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Figuren</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>Dieses Level öffnen</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>Ordner und Archive</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>Archive oder Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Aus der Bibliothek entfernen</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>Die Dateien bleiben, wo sie sind, und Ihre Rekorde auch</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>Dieses Level ist nicht in der Bibliothek, aber Sie haben es gelöst.</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>Dieses Level ist nicht in der Bibliothek, und Sie haben es nicht gelöst.</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>Kein Level beginnt in dieser Stellung. Level mit demselben Boden: %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>Fügen Sie die Ordner und Archive mit Ihren Leveln hinzu. Nichts wird kopiert oder verschoben.</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>Level: %1. Die ersten %2 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>Level: %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Bibliothek…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>Sie haben dieses Level gelöst.</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>Sie haben dieses Level nicht gelöst.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>Felder s&amp;perren</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>Die Felder anklicken, die der Generator nicht ändern darf</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>Gesperrt: Der Generator ändert es nicht</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Eins&amp;tellungen…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>Die Sprache, das Aussehen und was beim Start geschieht</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>Zwischen hellem und dunklem Aussehen wechseln</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>Das Fenster in dieser Sprache zeigen</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>Wie man mit Maus und Tastatur zeichnet</translation>
    </message>
    <message>
        <source>Left button: use the tool
Right button: erase
Middle button: pan
Wheel: zoom

Arrow keys: move the cursor
Space: use the tool at the cursor
Shift and arrow keys: drag
Delete: erase
Esc: cancel

The menus show every other key.</source>
        <translation>Linke Taste: Werkzeug benutzen
Rechte Taste: radieren
Mittlere Taste: verschieben
Rad: zoomen

Pfeiltasten: Cursor bewegen
Leertaste: Werkzeug am Cursor benutzen
Umschalt und Pfeiltasten: ziehen
Entf: radieren
Esc: abbrechen

Alle anderen Tasten stehen in den Menüs.</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>Über &amp;Sokosmith</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>Die Version und die Lizenz</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
Eine Werkbank zum Zeichnen und Lösen von Sokoban- und Sokobond-Leveln.

Freie Software unter der GNU General Public License, Version 3.
Die Beispiellevel und die Übersetzungen sind maschinell erstellt.</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>Willkommen! Streifen markieren die Felder, von denen eine Kiste nie ein Ziel erreicht.</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>Dieses Level spielen</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>Ein Level zeichnen</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>Über den benutzten Bereich nachlesen (auf Englisch)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Grenze erreicht</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Expandierte Knoten</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>Speicher in MiB</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>Muss hinzufügen</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>Jede Lösung hat mindestens so viele Schübe:</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>Jede Lösung hat mindestens so viele Züge:</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>Der gewählte Knoten</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>Schicksal</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>Offene Liste: %1, die ersten %2 gezeigt</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>Offene Liste: %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>Kinder von %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>Weitere Meldungen folgen auf diese</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>Algorithmus:</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>Wie gesucht wird</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>Finden:</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>Irgendeine Lösung oder eine, die bewiesen die kürzeste ist</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Schritt:</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>Was ein Schritt der Suche ist</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>Ein Schub</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>Ein Zug</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>Beschneiden:</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>Welche toten Stellungen verworfen werden</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>Tabufelder</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>Zielbonus:</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>Wird für jede Kiste auf einem Ziel von den Kosten abgezogen</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>Nachprüfen:</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>Wie oft ein wiederholter Zustand auf einen billigeren Pfad geprüft wird</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Startwert:</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>Strittige Bindungen meiden</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>Keinen Zug machen, bei dem die Reihenfolge des Bindens zählt</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>Heuristik:</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>Wie die Entfernung zur Lösung geschätzt wird</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Formel:</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>Etwa 2 * manhattan + open_goals. Namen werden beim Tippen angeboten</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Gewicht:</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>Womit die Heuristik multipliziert wird</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Breite:</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>Wie viele Stellungen jeder Schicht behalten werden</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>Zeitgrenze:</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>Das Höchstmaß für ein Level</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>Speicher:</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>Das Höchstmaß für eine Suche. Automatisch: der halbe Speicher, bei einem Stapel aufgeteilt</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>Threads:</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>Auf wie vielen Kernen gesucht wird</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Eine Formel</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>Sie kann überschätzen.</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>Irgendeine Lösung</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>Bestimmt die Zufallsentscheidungen der Suche</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Tabelle:</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>Wie viele Stellungen es sich merkt. Mit 0 nur seinen Pfad</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Befehl:</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>Es liest Spielfelder, jedes mit einer Leerzeile am Ende, und gibt je eine Zahl aus</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>Ein Programm</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>Seinen Befehl eingeben und Enter drücken.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>Paket&amp;übersicht…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>Alle Level auf einmal sehen, sie prüfen und die Ergebnisse der Tester lesen</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>Paketübersicht</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>Platz im Paket</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>Kisten oder Atome</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>Reihenfolge behalten</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Level sortieren</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Exporte lassen Entwürfe aus</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Ergebnisse einfügen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>Die Zwischenablage enthält keine Ergebnisse von der Webseite.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>Bereiche sperren</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>Entsperren Sie die Bereiche, um sie an der Titelleiste woandershin zu ziehen</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>Die Bereiche an ihren ursprünglichen Platz setzen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>Wo sie sich trennen</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>Sie unterscheiden sich nur in Reihenfolge und Laufwegen.</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>Sie trennen sich am Anfang.</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>Sie trennen sich nach Schub %1, der gezeigt wird.</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>Sie trennen sich nach Zug %1, der gezeigt wird.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>&amp;Nur diese Kachel</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>Level aus einem Bild</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>&amp;Kachelgröße in Pixeln:</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>Um eine Kachel zu korrigieren, klicken Sie sie an und sagen Sie, was sie ist. Ziehen Sie das Raster zum Verschieben oder einen blauen Griff zum Dehnen.</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>&amp;Wand</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>&amp;Boden</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>&amp;Ziel</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>K&amp;iste</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>Kiste &amp;auf Ziel</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>&amp;Spieler</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>S&amp;pieler auf Ziel</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>Prüfen Sie die Kacheln mit Fragezeichen.</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>Keine Kachel ist zweifelhaft.</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>&amp;Dieses Level verwenden</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>Zug %1 von %2</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>Gezogen: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Schübe: %1</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>Ihre wenigsten Züge: %1, Schübe: %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>Ihre wenigsten Züge: %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>Diese Stellung ist tot: Sie ist nicht mehr lösbar.</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>Gelöst, mit einer strittigen Bindung.</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>Strittige Bindung: Das Originalspiel bindet vielleicht andere Atome.</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Gelöst!</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Die Leertaste startet die Wiedergabe. Ziehen Sie, um zu übernehmen.</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>Pfeile ziehen, Umschalt geht weg. Ein Klick auf Boden beginnt dort.</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>Pfeiltasten benutzen, zum Gehen klicken oder eine Kiste ziehen.</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>Pfeiltasten benutzen oder zum Gehen klicken.</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>Es ist noch lösbar.</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Noch unbekannt</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>Nach der vermuteten Reihenfolge des Bindens ist diese Stellung tot.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>Die Kiste lässt sich hierher bringen.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>Ihr Spiel bleibt erhalten. Spielen Sie erneut, um es fortzusetzen.</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>Das ist eine neue persönliche Bestleistung.</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>Das Level hat sich geändert. Ende spielt den %n Zug Ihres Spiels ab, der noch passt.</numerusform>
            <numerusform>Das Level hat sich geändert. Ende spielt die %n Züge Ihres Spiels ab, die noch passen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>Ihr Spiel geht weiter, wo Sie es verlassen haben. Pos1 führt zum Anfang.</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>Dieses Level hat noch ein laufendes Spiel. Spielen ▸ Spiel wechseln führt dorthin.</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Spielstand</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>Ihr früheres Spiel ist jetzt ein Spielstand im Bereich Lösungen.</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>Diese Züge sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>Schritt %1 ist nicht erlaubt, daher endet die Wiedergabe davor.</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>Dieses Level ist erst spielbar, wenn seine Probleme behoben sind.</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Gespielt</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>Von hier gibt es keine Lösung. Nehmen Sie zuerst Züge zurück.</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>Von hier wurde keine Lösung gefunden.</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>Dieses Level ist nicht spielbar. Esc führt zurück zum Bearbeiten.</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>Das Spiel ist beendet, da dieses Level leer ist.</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>Die Zwischenablage enthält keine Züge, die zu diesem Level passen.</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Eingefügt</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>Das kleinste Level hinzufügen, das diese Züge lösen?</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>Die Zwischenablage enthält keine Züge, die zu dieser Stellung passen.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Die Datei mit Ihrem Fortschritt war beschädigt, daher fehlt vielleicht etwas. Gerettete Einträge: %1. Die alte Datei bleibt als %2 erhalten.</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>Ihr Fortschritt wird nicht gespeichert: %1 stammt von einer neueren Version von Sokosmith.</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>Ihr Fortschritt wird nicht in %1 gespeichert: %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Ihre beste</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>Beim Start die letzten Dateien wieder öffnen</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Alle Level</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>Das Level der gewählten Zeile</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>Den gezeichneten Raum füllen</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Schwer</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>Das Spiel der neuen Level</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>Wie lang die Lösung werden soll</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>Höchstens, mit den Außenwänden</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Figuren</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>Kisten oder Atome in jedem Level</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atome</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>Die Symbole der Atome jedes Levels; leer für beliebige</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>Wie viele Level erzeugt werden</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>Derselbe Startwert ergibt dieselben Level. Auto nimmt jedes Mal einen neuen</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Spalter</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Verdoppler</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Dreher</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>Diesen Modifikator in jedes Sokobond-Level setzen</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>Die Außenwand und die gesperrten Felder des aktuellen Levels behalten</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>Zeichnen Sie zuerst einen Raum mit geschlossener Wand.</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>Nur ein Spieler kann gesperrt werden.</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>Es gibt zu wenig ungesperrten Boden für die Figuren.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>Die Atome haben eine ungerade Zahl an Elektronen.</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Ein Sokobond-Level braucht 2 bis %1 Atome.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>Beste gefundene</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Out of memory</source>
        <translation>Speicher erschöpft</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>Das automatische Speichern funktioniert nicht; speichern Sie oft. %1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith wurde nicht ordentlich beendet. Ihre ungespeicherte Arbeit ist wieder da: Speichern Sie sie oder schließen Sie sie, um sie zu verwerfen.</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>%1 ließ sich nicht wiederherstellen.
%2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>Die andere Suche. Eine wählen oder eingeben, etwa astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>Der gewählte Lauf als Text. Eine Liste wie weight=1,2,3 ergibt einen Lauf je Wert</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>Lä&amp;ufe</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>Eine Kopie des gewählten Laufs hinzufügen, um sie unten zu ändern</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>E&amp;ntfernen</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>Eigenes &amp;Programm hinzufügen</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>meiner</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>Einen selbst geschriebenen Löser antreten lassen</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>&amp;Kurs bewerten…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>Der Ordner mit einem Ordner je Abgabe</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Befehl:</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>Wie es das Level bekommt: als Zeilen, als Originaldatei oder in einem Format</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>Übergabe:</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>Die Shell führt es mit dem Level auf der Standardeingabe und in der Datei {} aus. Das ist keine Sandbox.</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>Jedes Programm braucht einen Namen und einen Befehl.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>Titel, Autor oder Sammlung</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>Welches Level ist das Brett oder Bildschirmfoto in der Zwischenablage, und habe ich es gelöst?</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>Gelöst oder nicht</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Von Ihnen gelöst</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>Nicht von Ihnen gelöst</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>Keine Lösung bekannt</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>Kisten oder Atome von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>Größe bis</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>Alle Level zeigen</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>Eingefügtes Level finden</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>In der Zwischenablage ist kein Level.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>Wählen Sie eine fertige Zeile. Öffnen Sie bei einer Ergebnisdatei zuerst ihre Level.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>Nicht geprüft: Das Abspielen dauert zu lange</translation>
    </message>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>Defekt: Das Level ist ungültig</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>Defekt: Schritt %1 ist nicht erlaubt</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>Defekt: Die Züge sind nicht lesbar</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n-mal rückwärts gezogen</numerusform>
            <numerusform>%n-mal rückwärts gezogen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, mit einer strittigen Bindung</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>Unfertig: %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>Defekt: Sie löst das Level nicht</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Lösung %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Lösung umbenennen</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Lösung löschen</translation>
    </message>
    <message>
        <source>intended</source>
        <translation>beabsichtigt</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>Die beste nach Zügen</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>Die beste nach Schüben</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>Lösung &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>Die Züge der gewählten Lösung kopieren</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>Lösung &amp;einfügen</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>Die Züge aus der Zwischenablage hinzufügen, in beliebiger Notation</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>Lösu&amp;ng löschen</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>Die gewählte Lösung aus dem Level entfernen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>Doppelklicken Sie eine Lösung, um sie abzuspielen.</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>Lösungen, die Sie spielen oder finden, bleiben hier beim Level.</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>&amp;Beabsichtigte Lösung</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>Die gewählte Lösung als die markieren, die Sie im Sinn haben</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>Beabsichtigte Lösung markieren</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>Zwei nebeneinander</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>Zwei markierte Lösungen ab ihrer Trennung abspielen</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Beabsichtigt</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>Bisher beste Stellung</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>Lösen durchsucht dieses Level und spielt das Gefundene ab.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>Optionen und Zähler der Suche zeigen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>h und f des Knotens, den jeder Schritt expandiert</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>Anhalten und das bisher Gefundene behalten</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>Entschieden</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>An Grenze</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Zu lang</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>Abgabe</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Kürzeste</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Überschuss</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>Level: %1. Überschuss ist die Länge über der bewiesenen kürzesten.</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>Knoten und Zeit gelten für die Level, die jeder Lauf entschieden hat: %1 von %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>Zum Anfang gehen</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>Einen Zug zurück</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Einen Schritt zurück</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>Einen Zug weiter</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Einen Schritt weiter</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Zum Ende gehen</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>Zu einem beliebigen Zug ziehen</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>Zu einem beliebigen Schritt ziehen</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Wiedergabetempo</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n Zug/s</numerusform>
            <numerusform>%n Züge/s</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n Schritt/s</numerusform>
            <numerusform>%n Schritte/s</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>expandiert</translation>
    </message>
    <message>
        <source>open</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>billigerer Weg</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>verworfen</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>über der Schranke</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>eingeklappt</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>Suchbaum</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>Kein späterer Schritt der Aufzeichnung erfüllt den Haltepunkt.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>Aufzeichnung als Webseite…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>Baum als %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>Kistengewichte</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>Klicken Sie auf eine Kiste und geben Sie ihr Gewicht ein. Ein Zug kostet 1, ein Schub zusätzlich das Gewicht der Kiste.</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Kiste</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Gewicht</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>Hauptwerkzeugleiste</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Spielen</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>Lös&amp;en</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>E&amp;ntwurf</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Markierungen</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>Diesen Bereich zeigen oder verbergen</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>Diese Änderung macht %n gespeicherte Lösung ungültig. Nichts wurde entfernt.</numerusform>
            <numerusform>Diese Änderung macht %n gespeicherte Lösungen ungültig. Nichts wurde entfernt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>Diese Änderung entfernt %n Muss.</numerusform>
            <numerusform>Diese Änderung entfernt %n Muss-Bedingungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>Suchen &amp;untersuchen</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
</context>
</TS>
