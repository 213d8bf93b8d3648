<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n solution enregistrée ne fonctionne plus. Elle est conservée.</numerusform>
            <numerusform>%n solutions enregistrées ne fonctionnent plus. Elles sont conservées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Voir la suivante</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Ce texte ne contient aucun niveau.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>%n niveau copié en texte.</numerusform>
            <numerusform>%n niveaux copiés en texte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>%n niveau coupé.</numerusform>
            <numerusform>%n niveaux coupés.</numerusform>
        </translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>Un bloc ne peut être collé qu’en mode édition.</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>Filtrer : titre, auteur, notes</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>Ajouter un niveau</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;upliquer</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>Ajouter une copie de chaque niveau sélectionné</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>Supp&amp;rimer</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>Supprimer les niveaux sélectionnés</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>Déplacer les niveaux sélectionnés vers le début</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>Déplacer les niveaux sélectionnés vers la fin</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>Niveau &amp;précédent</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>Aller au niveau précédent</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>Niveau &amp;suivant</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>Aller au niveau suivant</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>&amp;Chercher un niveau</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Ajouter un niveau</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Dupliquer des niveaux</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>Trier les niveaux ou chercher les doublons</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Les exports omettent les brouillons</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 est fourni avec le programme. Enregistrez une copie pour garder vos solutions.</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 est en lecture seule. Enregistrez une copie pour garder vos solutions.</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Enregistrer une copie…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Plus tard</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Collection</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>Commentaire pour les joueurs</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>Notes privées</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 n’est plus sur le disque. Enregistrez pour le rétablir.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 a changé sur le disque.</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Garder ma version</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Close this collection</source>
        <translation>Fermer cette collection</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (lecture seule)</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Déposer des niveaux</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>Lister les collections ouvertes</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Annuler la dernière modification</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>Refaire la modification</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Effacer</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>Vider le bloc sélectionné, ou la case du curseur</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>Sélectionner tout le plateau</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Pivoter à droite</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>Tourner la sélection, ou le niveau, dans le sens horaire</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Pivoter à gauche</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>Tourner la sélection, ou le niveau, dans le sens antihoraire</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>Retourner de gauche à droite</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>Retourner la sélection, ou le niveau, horizontalement</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>Retourner de haut en bas</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>Retourner la sélection, ou le niveau, verticalement</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>Retirer les lignes et colonnes vides autour du niveau</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>Entourer de murs</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>Fermer le niveau par des murs là où il est ouvert</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler : %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir : %1</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>Déplacer le bloc ou les niveaux sélectionnés vers le presse-papiers</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>Copier le bloc ou les niveaux sélectionnés en texte</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>&amp;Poids des caisses…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>Indiquer le coût d&apos;une poussée de chaque caisse</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>Poids des caisses</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>Retirer les murs plus épais que nécessaire</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Insérer une ligne</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>Ajouter une ligne au-dessus de la sélection, ou de la case sous la souris</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>Insérer une colonne</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>Ajouter une colonne à gauche de la sélection, ou de la case sous la souris</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Supprimer la ligne</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>Retirer les lignes sélectionnées, ou celle sous la souris</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Supprimer la colonne</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>Retirer les colonnes sélectionnées, ou celle sous la souris</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>Ajouter les niveaux, les coups, la capture d’écran ou le bloc du presse-papiers</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Rogner</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>Retirer les murs épais</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>Terminez d’abord le niveau : d’ici là, tout mur peut servir.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Fichiers %1 (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>Il n’y a rien à écrire dans %1.</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>Liaison disputée</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>Seuls les fichiers de cet ordinateur peuvent être ouverts.</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Ce texte ne contient aucun niveau.</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Déposer des niveaux</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>Exe&amp;mples</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>Enregi&amp;strer</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>Enregistrer cette collection</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer so&amp;us…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>Enregistrer sous un autre nom ou dans un autre format</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>Collection suivante</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>Aller à l’onglet suivant</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Fermer cette collection</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>Fermer l’atelier</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>Oublier les fichiers ouverts</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>Ouvrir une copie de ces niveaux</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>Une collection classique de cavepacker-data, en lecture seule</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>Ouvrir des fichiers de niveaux, ou la capture d’écran d’un niveau</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>&amp;Tout fermer</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>Fermer toutes les collections</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>Résolu</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Coup %1</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>Coups %1–%2</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>&amp;Nouvelle collection Sokoban</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>Commencer un fichier de niveaux Sokoban</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>Nouvelle collection Soko&amp;bond</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Commencer un fichier de niveaux Sokobond</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>Nouvelle collection %1</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>Nouveau niveau Soko&amp;ban</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>Ajouter une salle vide pour des caisses et des cibles</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>Nouveau niveau Sokobon&amp;d</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>Ajouter une salle vide pour des atomes</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>Nouveau niveau %1</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>Carte de c&amp;haleur</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>Marquer où la dernière recherche a dépensé ses nœuds</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>Carte de chaleur&#xa0;: cette recherche n’a marqué aucune case.</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>Carte de chaleur&#xa0;: résolvez le niveau pour voir où la recherche dépense ses nœuds.</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>Carte de chaleur&#xa0;: part des nœuds qui amènent une pièce sur chaque case</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historique</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>Afficher les versions précédentes de ce niveau</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>&amp;Garder cette version…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>Nommer l’état actuel du niveau dans son historique</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>&amp;Restaurer la version</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>Revenir à la version choisie, en une seule annulation</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>Supprimer la &amp;version</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>Retirer la version choisie de l’historique</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Garder…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurer</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>Le fichier des historiques de vos niveaux était endommagé. Versions récupérées : %1. L’ancien fichier est conservé sous %2.</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>Les historiques de vos niveaux ne sont pas conservés dans %1 : %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>il provient d’une version plus récente de Sokosmith.</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Garder cette version</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>Son nom :</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Gardée</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>Quand vous modifiez ce niveau, ses versions sont gardées ici.</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>Les cadres montrent ce que chaque version a changé.</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n poussée</numerusform>
            <numerusform>%n poussées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n coup</numerusform>
            <numerusform>%n coups</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Inachevé</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Insoluble</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Au plus %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>Difficulté %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>Suspendre</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tâches…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>La tâche est suspendue : %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Le fichier de vos verdicts et meilleures solutions était endommagé. Enregistrements récupérés : %1. L’ancien fichier est conservé sous %2.</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>Second passage : %v sur %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>Niveau %v sur %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Afficher le tableau</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>Les verdicts, meilleures solutions et tâches ne sont pas conservés dans %1 : %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>Il provient d’une version plus récente de Sokosmith.</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>Quels coups ?</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>Du coup :</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>Au coup :</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>Résolu</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvert</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>Développé à l&apos;étape %1</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>Remplacé par un chemin moins coûteux</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>Écarté du faisceau</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>En file, résolu</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En file</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>Améliore %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Amélioré</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>Doublon de %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Élagué : %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>Au-delà de la borne</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>Profondeur %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1 depuis les cibles</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>De cette case, la caisse n’atteint jamais de cible.</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>La caisse est dans un bloc de 2×2 et ne peut plus bouger.</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>Des caisses se bloquent, et l’une n’est pas sur une cible.</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>Chaque caisse ne peut plus avoir sa cible.</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>Un enclos doit d’abord être ouvert, ou ne peut jamais l’être.</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>Il est prouvé que cette position n’a pas de solution.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>Étape %1 sur les %2 enregistrées ; la recherche continue</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>Après %n étape :</numerusform>
            <numerusform>Après %n étapes :</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>Aucune solution n’est plus courte.</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1 : %2 de plus que les %3 de la solution la plus courte.</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>La recherche a dépensé ici %L1 % de ses nœuds.</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>Niveau précédent</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Niveau suivant</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Plateau</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>À propos de ce niveau</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Rejouer</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Indice</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solution</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>Revenir à ma partie</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Un pas en arrière</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Un pas en avant</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Coups : %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Poussées : %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Résolus : %1 sur %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>avec aide</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Résolu !</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>Résolu, avec aide.</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>Vous avez résolu tous les niveaux !</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>Une caisse barrée ne peut plus atteindre de cible.</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>Aucun chemin n’y mène.</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>Choisissez maintenant où doit aller la caisse.</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>Poussez la caisse marquée dans ce sens.</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>Entrez dans la case marquée dans ce sens.</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>Vous avez quitté la solution après le coup %1. De là :</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>Solution : coup %1 sur %2. Jouez pour reprendre la main.</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>Elle a une liaison disputée.</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>Poussez chaque caisse sur une cible.</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>Liez les atomes jusqu’à ce qu’aucun électron ne soit libre.</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>Touchez une case pour y aller, faites glisser une caisse, balayez pour un pas, pincez pour zoomer.</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>Touchez une case pour y aller, balayez pour un pas, pincez pour zoomer.</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>Touches : flèches pour bouger, Z annule, Y rétablit, R recommence, H indice, P pause, + et − zooment, Page préc. et Page suiv. changent de niveau.</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>Vous dirigez l’atome dans l’anneau.</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>Chaque point est un électron libre. Les atomes qui en ont se lient au contact.</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>Un séparateur coupe la liaison qui le traverse.</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>Un doubleur renforce la liaison qui le traverse.</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>Un rotateur fait pivoter la liaison qui le traverse.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>Copier mes résultats</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>Copier les coups de ce niveau</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Votre nom</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>Charger les résultats collés</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>Copié. Collez-le dans un message à l’auteur.</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>Le texte est sélectionné, prêt à être copié.</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>Niveaux chargés : %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>Pour reprendre votre progression d’un autre appareil, collez ses résultats ci-dessus.</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>Ce navigateur ne garde pas votre progression. Copiez vos résultats avant de partir.</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>Cette page est un jeu et a besoin de JavaScript. Enregistrez le fichier et ouvrez-le dans un navigateur où JavaScript est activé.</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>Décrire le plateau</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>mur</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>sol</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>cible</translation>
    </message>
    <message>
        <source>box</source>
        <translation>caisse</translation>
    </message>
    <message>
        <source>you</source>
        <translation>vous</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1 (électrons libres : %2)</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>Liaison d’ordre %1 de %2 à %3</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>En bas à droite de %1 :</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>fr</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n atome</numerusform>
            <numerusform>%n atomes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n caisse</numerusform>
            <numerusform>%n caisses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n cible</numerusform>
            <numerusform>%n cibles</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jouer</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>Jouer ce niveau sans le modifier</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>Jouer à l’en&amp;vers</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>Tirer les caisses des cibles vers leur départ</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>Rejouer la &amp;solution</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>Regarder la plus courte solution connue</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>Lecture ou pa&amp;use</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>Lancer ou suspendre la relecture</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>Annuler le dernier coup, trajet ou glissement</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>Faire le coup, trajet ou glissement suivant</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>Reco&amp;mmencer</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Aller au début</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>À la &amp;fin</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Aller à la fin</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Indice</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>Résoudre &amp;d’ici</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>Chercher depuis cette position et jouer la suite</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>&amp;Garder la partie</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>Ajouter ces coups aux solutions du niveau</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>Modifi&amp;er</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>Revenir à l’édition en gardant la partie (Échap)</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>En dévoiler un peu plus à chaque fois</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>Passer à l’autre partie en cours de ce niveau</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>Prochain &amp;non résolu</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>Jouer le prochain niveau que vous n’avez pas résolu</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>Vous avez résolu tous les niveaux jouables d’ici.</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>&amp;Annuler le coup</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>Ré&amp;tablir le coup</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>Changer de &amp;partie</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>Nouveau ni&amp;veau depuis cette position</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>Ajouter un niveau qui part de la position actuelle</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1, à partir du coup %2</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>Nouveau niveau depuis cette position</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>Poussée précédente</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>Revenir à la dernière poussée ou, dans Sokobond, au dernier changement de liaison</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>Poussée suivante</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>Aller à la prochaine poussée ou, dans Sokobond, au prochain changement de liaison</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>Copier des coups…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>Copier une partie des coups du plateau</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>Coller les coups ici</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>Jouer les coups du presse-papiers depuis cette position</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Et %1 de plus.</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>Niveaux pour lesquels ce fichier a une solution meilleure que vos records : %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>Liste ouverte : %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>Cette page a besoin de JavaScript.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Enfants</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>Cette page s’arrête à l’étape %1.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Lower bound: %1</source>
        <translation>Borne inférieure : %1</translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Toute solution demande au moins %n coup.</numerusform>
            <numerusform>Toute solution demande au moins %n coups.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Toute solution demande au moins %n poussée.</numerusform>
            <numerusform>Toute solution demande au moins %n poussées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n coup</numerusform>
            <numerusform>%n coups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n poussée</numerusform>
            <numerusform>%n poussées</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Résolu</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Insoluble</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Temps écoulé</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Mémoire épuisée</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annulé</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>Abandon</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Invalide</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>Minimum de poussées</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>Minimum de coups</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>Poussées, puis coups</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>Coups, puis poussées</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>Case taboue</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>Bloc 2×2</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Gel</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Couplage</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>Enclos</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Impasse</translation>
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
        <translation>%1 Mio</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>Résolu : %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>Optimalité prouvée : %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>Elle dépend d’une liaison disputée.</translation>
    </message>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>Bornes : de %1 à %2</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>La solution la plus courte compte entre %1 et %n coup.</numerusform>
            <numerusform>La solution la plus courte compte entre %1 et %n coups.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>La solution la plus courte compte entre %1 et %n poussée.</numerusform>
            <numerusform>La solution la plus courte compte entre %1 et %n poussées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Réponse fausse</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Coût minimal</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Coût : %1</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>Moins de lignes de caisse</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>Moins de changements de caisse</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>Lignes de caisse, puis poussées</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>Changements de caisse, puis poussées</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Coups</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Poussées</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>Lignes de caisse</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>Changements de caisse</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>Séries de poussées</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>Lignes du joueur</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, contre %2 avant</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>Optimisée en coups</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>Optimisée en poussées</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>Optimisée en lignes de caisse</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>Optimisée en changements de caisse</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>Le fichier ne contient aucun résultat.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Mémoire épuisée</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>Ces résultats viennent d’une version ultérieure de Sokosmith.</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>Les résultats de %1 sont tronqués ; des niveaux peuvent manquer.</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Coller les résultats</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>Non repris, car cette collection n’a plus ce plateau : %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>Niveaux avec des résultats collés : %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>Ouvrez la collection de ces résultats, puis collez-les de nouveau.</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>On ne sait pas si cette poussée est sûre.</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>Sûre : après cette poussée, le niveau reste soluble.</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>Fatale, selon l’ordre de liaison supposé.</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>Fatale : après cette poussée, le niveau est insoluble.</translation>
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
        <translation>Ha&amp;billage</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>Impossible de charger l’habillage %1 : %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>Notre apparence, sans habillage</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>&amp;Charger un habillage…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>Charger un habillage</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>Habillages (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>Une image de tuiles, comme en utilisent YASC et JSoko</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>Ajouter une solution</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Résoudre</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>Chercher avec les options du panneau Solveur</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>Résoudre &amp;tous les niveaux</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>Chercher pour chaque niveau de cette collection sans solution valable</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Arrêter la recherche</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>Optimiser les &amp;poussées</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>Raccourcir la solution en poussées</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>Optimiser les &amp;coups</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>Raccourcir la solution en coups</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Solveur</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, le minimum</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>&amp;Verdict en direct</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>Chercher en arrière-plan après chaque modification</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>Si ce niveau peut être résolu tel quel</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>Optimiser autrement</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>Les autres décomptes départagent</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>Lignes de caisse</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>Changements de caisse</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>Coups d’un intervalle…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Prouvé auparavant, par Sokosmith %1</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Exemples</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>Revenir en arrière</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>Annuler les modifications depuis le dernier état soluble</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>Crayon</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>Crayon : dessiner case par case ; le bouton droit efface</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>Ligne : glisser d’un bout à l’autre</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectangle</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>Rectangle : une salle de murs, ou un bloc plein pour le reste</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Remplir</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>Remplir : peindre toutes les cases semblables qui se touchent</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>Déplacer une pièce</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>Déplacer : glisser une pièce, ou cliquer pour voir où elle peut aller</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>Sélectionner : marquer un bloc à déplacer, copier, pivoter ou retourner</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Symétrie gauche-droite</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>Répéter chaque trait de l’autre côté</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>Symétrie haut-bas</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>Répéter chaque trait en haut ou en bas</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>Autres éléments</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>Vos propres éléments</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>Nouvel élément…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>Définir un élément par son symbole et ses électrons</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autres</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Soluble en %n poussée</numerusform>
            <numerusform>Soluble en %n poussées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Soluble en %n coup</numerusform>
            <numerusform>Soluble en %n coups</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Insoluble</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>Niveau invalide</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Pas encore connu</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Soluble en %n coup, avec une liaison disputée</numerusform>
            <numerusform>Soluble en %n coups, avec une liaison disputée</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>Insoluble selon l’ordre supposé des liaisons</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>Contourné</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>Plus court que prévu</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>Certaines exigences ne sont pas prouvées</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>Toutes les exigences tiennent</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>Agrandir les cases</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>Réduire les cases</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>&amp;Ajuster à la fenêtre</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>Montrer tout le plateau</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Calques</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>Choisir ce qui est marqué sur le plateau</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>Cases taboues : toutes les cases mortes</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>Des hachures là où une caisse seule n’atteint aucune cible</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>Cases taboues : règle des coins</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>Des hachures dans les coins et le long des murs entre eux</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>Caisses et atomes bloqués</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>Marquer ce qui est figé ou bloqué à jamais</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>Zone accessible</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>Des points là où le joueur peut marcher</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>Pièce sélectionnée</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>Distance en poussées</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>Les poussées de chaque case à la cible la plus proche</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>La ligne et la colonne sous la souris, à partir de 0</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>Les poussées sûres de la pièce choisie, et où elle peut aller</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Trajets</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>Où la meilleure solution connue mène chaque pièce, ou celle choisie</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>La caisse en %1 n’atteint aucune cible, même seule sur le plateau.</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>Les caisses en %1 ne peuvent pas atteindre des cibles ensemble, même seules sur le plateau.</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>L’atome en %1 ne pourra jamais compléter ses liaisons.</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>Les atomes en %1 ne pourront jamais compléter leurs liaisons ensemble.</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>Aucune caisse ne peut atteindre la cible en %1.</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>Seules %1 des caisses peuvent atteindre l’une des %2 cibles en %3.</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>Les caisses se bloquent entre elles&#xa0;: celles qui ne sont pas sur une cible n’y arriveront jamais.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>Les atomes ont un nombre impair d’électrons, et chaque liaison en prend deux.</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>Quoi qu’on joue, au plus %1 des %2 atomes qui se lient ont toutes leurs liaisons en même temps.</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>Chaque cible est accessible, et sans l’une quelconque des caisses, les autres peuvent être placées. À %1, elles se gênent.</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>Il est prouvé qu’il n’y a pas de solution, mais la recherche de la cause a atteint sa limite.</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>le nombre doit aller de 1 à %1</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>chaque côté doit avoir de %1 à %2 cases</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>un niveau demande une caisse ou deux atomes, et admet au plus %1 pièces et autant de modificateurs</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>la salle, les atomes ou les modificateurs sont ceux de l’autre jeu</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>la salle n’a pas de mur fermé</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>les cases verrouillées doivent être dans une salle et contenir au plus un joueur</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>il y a trop peu de sol non verrouillé pour les pièces</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>les atomes ont un nombre impair d’électrons et ne pourraient donc jamais tous se lier</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>Texte Sokoban</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>XML Sokoban</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Collection Sokosmith</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Grille Sokobond simple</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Grille Sokobond espacée</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Format Sokobond avec dimensions</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>ligne %1 : %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>ligne %1, colonne %2 : %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>niveau %1 : %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>le fichier dépasse la limite de %1 Mio</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>la mémoire ne suffit pas pour lire le fichier</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lecture impossible : %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>ouverture impossible : %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>c’est un dossier, pas un fichier de niveaux</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>aucun plateau trouvé : ses lignes commencent et finissent par un mur, tel que #</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>la limite de %1 lignes est dépassée</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>la limite de %1 niveaux est dépassée</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>les plateaux dépassent ensemble la limite de %1 cases</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>une solution dépasse la limite de %1 coups</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>les groupes d’une solution s’imbriquent au-delà de la limite de %1</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>la version « %1 » du format bond demande un Sokosmith plus récent</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>l’encodage « %1 » est inconnu</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>un XML qui déclare ses propres entités ou attributs est refusé</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>ce XML n’est pas du SLC : sa racine n’est pas SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>certains octets ne sont pas valides en %1 et ont été remplacés</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>la première ligne du plateau semble avoir perdu son retrait ; elle a été décalée de %1 vers la droite pour fermer le mur</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>en tout, la première ligne de %1 plateaux a été décalée pour fermer leurs murs</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>un Sokosmith plus récent a écrit ce fichier : certains titres et brouillons peuvent apparaître comme des notes</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>le plateau dépasse la limite de %1 sur %2 cases</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>le plateau développé dépasse la limite de %1 signes ; un plateau a au plus %2 lignes et colonnes</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>un nombre de répétitions vaut 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>un nombre de répétitions n’est suivi d’aucun signe</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>une « ( » n’est pas fermée</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>une « ) » ne ferme aucun groupe</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>l’imbrication des groupes dépasse la limite de %1</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%1 en colonne %2 n’est pas un signe de Sokoban</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%1 en colonne %2 n’est ni un mur, ni un sol, ni un atome connu</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%1 en colonne %2 est sur un coin, où seuls /, + et @ sont permis</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%1 en colonne %2 est entre deux cases, où seul l’ordre d’une liaison, de 1 à 4, est permis</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%1 en colonne %2 est entre deux cases</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%1 en colonne %2 sort de la taille donnée à la première ligne (%3 et %4)</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n ligne</numerusform>
            <numerusform>%n lignes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n colonne</numerusform>
            <numerusform>%n colonnes</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%1 en colonne %2 ne figure pas parmi les éléments listés au-dessus de la grille</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>il faut « element », une minuscule autre que x, un symbole et ses électrons</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>le symbole dépasse la limite de %1 octets</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>il faut les nombres de lignes, de colonnes et d’éléments</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>il faut un élément : une lettre et ses électrons</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>la ligne et la colonne de l’atome du joueur manquent après la grille</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>la case %1 du joueur ne contient aucun atome</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>la ligne %1 n’est pas un résultat complet et a été ignorée</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>la ligne %1 est tronquée et sera ignorée</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>la ligne %1 n’est pas un résultat tel que --json les écrit</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>impossible d’enregistrer %1 : %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>ce n’est pas un fichier</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>Le fichier dépasse ce que Sokosmith peut ouvrir ; scindez la collection.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>Le format %1 ne peut pas contenir %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>Le format %1 ne peut pas contenir %2 du niveau %3.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>Le format %1 ne peut pas contenir %2 des niveaux %3.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 autres</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>le plateau %1, et donc la totalité,</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>les notes de la collection</translation>
    </message>
    <message>
        <source>title</source>
        <translation>le titre</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>les notes</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>les solutions</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>les modificateurs</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>les liaisons dessinées</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>les éléments personnalisés</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>le dessin irrégulier</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>les codes de contrôle du texte</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>les codes de contrôle des notes de la collection</translation>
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
        <translation>le plateau a %1 lignes et %2 colonnes, et la limite est de %3 pour chacune</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>il n’y a pas de joueur</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>il y a %1 joueurs, en %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 et ailleurs</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n caisse</numerusform>
            <numerusform>%n caisses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n cible</numerusform>
            <numerusform>%n cibles</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>le niveau a %1 et %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>le niveau n’a ni caisse ni cible</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>un mur sépare la caisse en %1 du joueur</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>un mur sépare la cible en %1 du joueur</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>le joueur peut sortir par une brèche du mur en %1</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>chaque caisse est déjà sur une cible</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>il y a %1 atomes ; la limite est %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>il n’y a pas d’atome</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>aucun atome n’est celui du joueur</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>plusieurs atomes sont au joueur : %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>l’atome en %1 est sur un mur ou hors du plateau</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>deux atomes se trouvent en %1</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>l’atome en %1 a %2 électrons ; un élément en a de 0 à %3</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>la liaison de %1 à %2 ne joint pas deux atomes voisins</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>la liaison de %1 à %2 est d’ordre %3 ; l’ordre d’une liaison va de 1 à %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>la liaison de %1 à %2 est dessinée deux fois</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>les liaisons de l’atome en %1 demandent %2 électrons, mais il en a %3</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>le modificateur en bas à droite de %1 partage son coin avec un autre</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>le modificateur en bas à droite de %1 n’est pas entre quatre cases</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>les atomes ont %1 électrons, un nombre impair : il en restera toujours un</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>le niveau est résolu avant le premier coup</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>ajouter un mur en %1</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>retirer le mur en %1</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>déplacer la caisse de %1 à %2</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>déplacer la cible de %1 à %2</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>déplacer le joueur de %1 à %2</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>déplacer l’atome de %1 à %2</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>déplacer le modificateur de %1 à %2</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>retirer la caisse et la cible en %1</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>retirer l’atome en %1</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>retirer le modificateur en %1</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>Un coin sans cible : une caisse ici ne bougera plus jamais.</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>Une caisse ici ne peut plus quitter ce mur, et aucune cible ne le longe.</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>Même sans autre caisse sur son chemin, une caisse ici n’atteint aucune cible.</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>Figée sur sa cible : cette caisse ne bougera plus, ce qui ne gêne pas.</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>Blocage : cette caisse n’atteint aucune cible.</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>Blocage : murs et caisses retiennent à jamais cette caisse hors des cibles.</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>Blocage : cette caisse est d’un groupe qui atteint trop peu de cibles.</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>Le joueur peut venir ici sans pousser.</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>La caisse sélectionnée.</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>La caisse sélectionnée peut venir ici en %n poussée.</numerusform>
            <numerusform>La caisse sélectionnée peut venir ici en %n poussées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>D’ici, une caisse seule atteint une cible en %n poussée.</numerusform>
            <numerusform>D’ici, une caisse seule atteint une cible en %n poussées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>Bloqué à jamais : %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>L’atome sélectionné.</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>L’atome sélectionné ne pourra jamais compléter ses liaisons ici : %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>les atomes qui peuvent se rencontrer ont un nombre impair d’électrons libres.</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>il reste trop peu d’atomes avec qui se lier.</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>les atomes dont il a besoin ne peuvent jamais venir à côté de lui.</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>il a trop peu de côtés libres.</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>les molécules ne forment aucune figure achevée qui tienne sur le plateau.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Mur</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caisse</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Joueur</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Hydrogène</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Oxygène</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Azote</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Carbone</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>Hélium</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1 : %n électron</numerusform>
            <numerusform>%1 : %n électrons</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>Atome du joueur</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>Atome du joueur : cliquer sur l’atome que le joueur dirige</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>Liaison : glisser entre deux atomes, et de nouveau pour monter son ordre</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>Séparateur : affaiblit une liaison qui traverse son coin</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Doubleur</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>Doubleur : renforce une liaison qui traverse son coin</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Rotateur</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>Rotateur : plie une molécule autour de son coin</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>caractère %1 des coups : %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>le texte se termine avant %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 n’est pas %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>ceci n’est pas %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>un coup (u, d, l ou r)</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up, Down, Left ou Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>la ligne d’une caisse</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>la colonne d’une caisse</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>il y a plus de %1 coups</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>un nombre de répétitions vaut au moins 1</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>cette parenthèse n’est jamais fermée</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>les parenthèses s’imbriquent sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>seule une partie à rebours, qui commence par « [ », peut sauter</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>une partie à rebours ne peut sauter qu’avant sa première traction</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>les coups passent à un autre joueur, mais un niveau n’en a qu’un</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>pas %1 (%2) : %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>le joueur heurte le mur en %1</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>le joueur heurte la caisse en %1</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>la caisse en %1 est poussée contre le mur en %2</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>la caisse en %1 est poussée contre la caisse en %2</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>il n’y a pas de caisse en %1</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>le joueur ne peut pas atteindre %1 pour pousser la caisse en %2</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>la partie à rebours commence en %1, qui n’est pas une case libre entre les murs</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>deux atomes partageraient la case %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>une liaison se romprait en %1</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>un atome heurterait le mur en %1</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 n’a pas de caisse qu’une poussée puisse désigner</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 ne se joue pas à rebours</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>Le plus fort que nous ayons : plusieurs recherches sur tous les cœurs</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>Parcours en largeur</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>Parcours en profondeur</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>Approfondissement itératif</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>Recherche à coût uniforme</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>Le meilleur d’abord, selon la seule heuristique</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>Recherche A* en graphe</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>Recherche A* en arbre : n’évite que les cycles</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>A* par approfondissement itératif</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>Recherche par caractéristiques, suivant un plan de rangement</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>Recherche par caractéristiques qui tire les caisses hors des cibles</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>Recherche par caractéristiques qui préfère les nouvelles paires de caisses</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>Aucun guidage</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>Chaque caisse à sa cible la plus proche, en lignes plus colonnes</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>De même, plus le nombre de cibles vides</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>Chaque caisse à sa cible la plus proche, en ligne droite</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>Chaque caisse à sa cible la plus proche, comme un roi aux échecs</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>Chaque caisse à sa cible la plus proche, en poussées autour des murs</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>La façon la moins chère de donner à chaque caisse sa propre cible</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>Jusqu’à l’atome le plus proche ayant un électron libre, en lignes plus colonnes</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>De même, comme un roi aux échecs</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>De même, en ligne droite</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>Les coups avant que le dernier atome ait pu rencontrer ses partenaires</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>Il n’y a pas d’algorithme « %1 ». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Il n’y a pas d’algorithme « %1 » pour %2. Choisissez parmi %3.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>Il n’y a pas d’heuristique « %1 ». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Il n’y a pas d’heuristique « %1 » pour %2. Choisissez parmi %3.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>Il n’y a pas de mesure « %1 ».</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>La limite de temps doit dépasser 0 seconde.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>Le nombre de fils doit aller de 1 à %1, ou valoir 0 pour tous les cœurs.</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>Le bonus de placement doit aller de 0 à %1.</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>Le taux de revérification doit aller de 0 à 100 pour cent.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 ne peut pas prouver qu’une solution est optimale.</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 peut surestimer, et ne peut donc pas prouver qu’une solution est optimale.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>%1 ne peut pas prouver l’optimalité avec un bonus de placement ou moins de revérifications.</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>Les solutions de %1 se mesurent seulement en coups.</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 ne compte que des étapes « %2 » et ne peut donc pas prouver un optimum en « %3 ». Utilisez ucs, astar ou auto.</translation>
    </message>
    <message>
        <source>push</source>
        <translation>poussée</translation>
    </message>
    <message>
        <source>move</source>
        <translation>coup</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>poussées</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>coups</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>poussées, puis coups</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>coups, puis poussées</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>Ces coups ne résolvent pas le niveau.</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>Un chemin est devenu trop long pour être compté.</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>La solution trouvée a plus de %1 coups.</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>Erreur interne : la solution de la recherche ne se rejoue pas.</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>deux positions différentes avaient la même clé de 64 bits</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>La note « Weights: %1 » doit donner un entier de 0 à %2 pour %n caisse.</numerusform>
            <numerusform>La note « Weights: %1 » doit donner un entier de 0 à %2 pour chacune des %n caisses.</numerusform>
        </translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>Recherche en faisceau : garde les meilleurs de chaque couche</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>Parcours en largeur depuis le départ et depuis les cibles</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>Le nombre de caisses</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>Caisses sur une cible</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>Cibles sans caisse</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>Caisses sur des cases d&apos;où aucune cible n&apos;est accessible</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>Lignes plus colonnes du joueur à la plus proche caisse hors cible</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>Cases où le joueur peut marcher</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>Poussées possibles depuis ces cases</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>Le nombre d&apos;atomes</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>La somme des ordres de toutes les liaisons</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>Électrons hors de toute liaison</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>Atomes ayant un électron libre</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>La somme des trajets de chacun de ces atomes à son plus proche partenaire</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>Molécules ayant un électron libre, atomes isolés compris</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>Dans %1, au caractère %2 : %3.</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>le nom « %1 » n&apos;existe pas ; choisissez parmi %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>« %1 » ne peut pas figurer ici</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>une formule ne peut pas affecter ; == compare</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>il manque quelque chose, par exemple une parenthèse fermante</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 prend un autre nombre d&apos;arguments</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>une formule a au plus %1 caractères</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>La formule %1 donne %2, mais une estimation doit être un nombre de 0 à %3. Ses noms valaient : %4.</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>Le poids doit aller de 0 à %1.</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>La largeur du faisceau doit aller de 1 à %1.</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>Une recherche pondérée ne peut pas prouver qu&apos;une solution est optimale.</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>Une formule peut surestimer, et ne peut donc pas prouver qu&apos;une solution est optimale.</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 n&apos;est pas une recherche classique et ne peut pas être tracé. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>Un audit compare des poussées, des pas ou un coût.</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coût</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>Toutes les positions du faisceau étaient des impasses. Un faisceau plus large trouvera peut-être une solution.</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>Impossible de lancer la commande : %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>Le programme a planté.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>Le programme s&apos;est terminé avec le code %1.</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>Le programme a écrit plus de %1 Mio sans solution, et a été arrêté.</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>La sortie du programme ne contient aucun pas.</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 Fin de sa sortie d&apos;erreur : %2</translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>La note des poids sera appliquée aux caisses à la prochaine ouverture du fichier.</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>%1 étapes de la solution semblent éloigner du but.</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>Pendant %1 étapes de suite, la solution ne semble pas progresser.</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>Parmi les positions proches de la solution qui semblent saines, %1 sur 100 sont perdues.</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>Rien ne le rend plus dur qu’un petit niveau ordinaire.</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>la légende ne donne aucun signe à %1</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>la légende donne deux rôles à « %1 »</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>la légende a été devinée : %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>aucun plateau n’a été trouvé ; les autres notations ne sont lues que jusqu’à la limite de %1 Mio</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>Jeu PuzzleScript</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>Problème PDDL avec son domaine</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>« %1 » ne figure pas dans la légende du jeu</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>le jeu PuzzleScript n’a aucun niveau</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>les passages depuis et vers %1 ne tiennent pas sur une grille</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>aucun passage ne mène à %1, sa place sur le plateau est donc inconnue</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>aucun atome ne se trouve à la place du joueur que donne cette ligne</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>le plateau non valide, et donc l’ensemble,</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>le second plateau, et donc l’ensemble,</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>un autre fichier porte ce nom ; déplacez-le, ou enregistrez dans un autre dossier</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>ceci est une image, que seuls l’atelier et la ligne de commande lisent</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>l’image fait %1 sur %2 pixels ; la limite est de %3 millions, et de %4 par côté</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>le fichier de l’image est tronqué</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>aucun niveau de Sokoban n’a été trouvé dans l’image : il faut une grille de tuiles, avec des murs autour d’un joueur et d’autant de caisses que de cibles</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>l’image pourrait se lire autrement ; vérifiez les cases %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>il y a une caisse de trop, une cible a donc été supposée sous le joueur en %1</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>les tuiles étaient difficiles à distinguer ; comparez le niveau à l’image</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>tel qu’il a été lu, le niveau est insoluble ; comparez-le à l’image</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>il contient des niveaux, qui seraient perdus</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>il contient des résultats, qui seraient perdus</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>il contient autre chose que des résultats, qui serait perdu</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>un autre programme a modifié %1 entre-temps</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>ajouter une caisse sur une cible en %1</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>ajouter un atome de %1 en %2</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>ajouter un séparateur en %1</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>ajouter un doubleur en %1</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>ajouter un rotateur en %1</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>Le nombre %1 au-dessus du plateau peut être son titre ou le poids de sa caisse. Donnez au niveau la note « Weights: %1 » ou « Weights: 0 ».</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>La solution comporte une liaison disputée : elle repose sur un ordre supposé des liaisons.</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>Cela repose sur un ordre supposé des liaisons : la recherche a rencontré des liaisons disputées, que le jeu lui-même peut trancher autrement.</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>Cela ne vaut que pour le jeu sans liaisons disputées, que la recherche a évitées.</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>la taille de ses tuiles est indéterminable : un habillage a au moins quatre lignes et colonnes de tuiles carrées, mais aucune grille de ce type ne convient à cette image de %1 sur %2 pixels</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>c’est un fichier binaire ; s’il s’agit d’UTF-16 sans indicateur d’ordre des octets, précisez son encodage</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>le fichier n’est pas en Unicode et sa page de codes est indéterminable ; précisez son encodage</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>le XML est mal formé : %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>le fichier n’est pas en Unicode et a été lu en %1 ; si les titres semblent faux, précisez son encodage</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>la légende a été devinée, car toute autre rend plusieurs niveaux insolubles : %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>ceci a la forme d&apos;un plateau, mais rien n&apos;indique ce que ses signes représentent</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>« %1 » n&apos;est ni RÔLE=SIGNE ni un dialecte ; les rôles sont %2, et les dialectes %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>la légende vient de la clé à la ligne %1 : %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>les signes ont été lus comme ceux de %1 : %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>le plateau n&apos;a pas de mur extérieur ; son bord en tient lieu</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>minuscules et majuscules ont été prises pour les mêmes signes</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>les grilles de même taille ont été prises pour les couches d&apos;un niveau</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>les paires de nombres ont été lues comme colonne, puis ligne</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>les paires de nombres ont été lues comme ligne, puis colonne</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>la légende ne dit pas ce que représente « %1 »</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>le joueur semble manquer sur le plateau ; s&apos;il est stocké à part, ajoutez-le au plateau</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>aucune légende ne fait un niveau de Sokoban des signes %1 ; donnez-en une qui les nomme tous</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>les règles du jeu ne sont pas exactement celles de Sokoban</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>le but n&apos;est pas celui de Sokoban, à savoir chaque caisse sur une cible quelconque</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1, donc aucun verdict ne vaudrait ; la fenêtre et convert peuvent quand même en prendre les plateaux</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1 ; les plateaux ont été pris comme du Sokoban ordinaire, un verdict peut donc ne pas valoir pour l&apos;original</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>cette carte Tiled est illisible : elle doit être orthogonale et finie, avec des calques entiers en CSV ou base64, sans zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>caisse ou joueur qui commence sur une cible</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>impossible de décompresser l&apos;archive : %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>l&apos;archive décompressée dépasse la limite de %1 Mio ou %2 fichiers</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>aucun fichier de l&apos;archive ne contient de niveau</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>%1, dans l&apos;archive : %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>aucun niveau n&apos;a été lu dans ces fichiers de l&apos;archive : %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>impossible de décoder l&apos;image : elle est endommagée, ou n&apos;est pas un PNG, JPEG, GIF, WebP ou BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>l&apos;image se lit de plusieurs façons, ou ses tuiles se distinguent mal ; ouvrez-la dans la fenêtre pour vérifier et corriger la lecture</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>l&apos;aspect des tuiles laissait un doute, la lecture soluble a donc été retenue ; comparez-la à l&apos;image</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>ceci ressemble à une carte Tiled, mais n&apos;est pas du JSON valide</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>Dialecte de Sokoban</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>« %1 » contient autre chose qu&apos;une paire de nombres entiers</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>Case morte : d’ici, cette caisse n’atteint aucune cible.</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>Gel : caisses et murs se bloquent, et une caisse ne bougera plus jamais.</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>Enclos : ces caisses ferment une zone dont le joueur a besoin, et rien ne l’ouvre.</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>Trop peu de cibles : ces caisses ne peuvent pas atteindre chacune la sienne.</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>Le chemin est dur à deviner : ce qui semble le mieux mène rarement à une solution la plus courte.</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>la caisse en %1 bouge</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>la caisse en %1 finit en %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>une caisse passe par %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>le joueur passe par %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>la cible en %1 est remplie avant celle en %2</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>au moins %n poussée</numerusform>
            <numerusform>au moins %n poussées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>au moins %n coup</numerusform>
            <numerusform>au moins %n coups</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>le modificateur en %1 agit</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>les atomes en %1 et %2 finissent liés</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>ce n’est pas une exigence ; écrivez par exemple &apos;box 2,3 moves&apos; ou &apos;at least 12 pushes&apos;</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>cette exigence concerne l’autre jeu</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>il n’y a pas de sol en %1</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>il n’y a pas de cible en %1</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>il n’y a pas d’atome en %1</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>il n’y a pas de modificateur en %1</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>elle nomme %1 deux fois</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>Il est injouable : %1.</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>Il est insoluble.</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>Il est insoluble selon l’ordre de liaison supposé.</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>Aucune solution n’est connue, et la recherche a atteint sa limite.</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>Il est contourné : une solution évite l’exigence « %1 ».</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>L’exigence « %1 » n’est pas prouvée : la recherche a atteint sa limite.</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>L’exigence « %1 » ne convient pas : %2.</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>Il y a un raccourci : sa longueur est %1, et celle de la solution prévue %2.</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>La solution enregistrée %1 ne le résout pas.</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>Sa solution repose sur une liaison disputée ; le vrai jeu peut donc différer.</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>Il est identique au niveau %1.</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>Il n’a pas de titre.</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>La difficulté estimée saute à %1, contre %2 au plus juste avant.</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 l’a résolu. Essais : %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 l’a résolu avec aide. Essais : %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 a abandonné au coup %2. Essais : %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 l’a contourné, en évitant l’exigence « %2 ».</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 a trouvé un raccourci : sa longueur est %2, et celle de votre solution %3.</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>Les coups de %1 ne conviennent plus au plateau.</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>« %1 » n’est pas une exécution. Écrivez ALGORITHME[:HEURISTIQUE] et les options, comme astar:manhattan weight=2.</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>Une exécution n’a pas d’option « %1 ». Elle a %2.</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 attend %2, et non « %3 ».</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un entier de %1 à %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un nombre de %1 à %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 n’utilise pas %2.</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>Cela fait plus de %1 exécutions.</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>Le fichier n’est pas une expérience de Sokosmith, ou n’est pas du JSON valide.</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>L’expérience vient d’une version ultérieure de Sokosmith.</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>« %1 » de l’expérience est inconnu, ou a une valeur impossible.</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 ne contient aucun dossier. Chaque rendu doit avoir le sien.</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1, %2. Par niveau : %3.</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 Sauf mention contraire d’une exécution : %2.</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>La réponse du programme n’a pas été comprise comme des coups : « %1 ».</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>Le programme a utilisé plus de %1 Mio et a été arrêté.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>Le programme dit le niveau impossible, mais il a une solution.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>Le programme dit le niveau impossible, ce qui n’a pas été décidé à temps.</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>Les coups résolvent le niveau, mais coûtent %1 et non %2, comme le dit le programme.</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>Ce niveau ne peut pas être transmis comme %1.</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>Le programme n’a pas répondu en %1 ms. Il doit écrire une ligne par plateau et vider son tampon.</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>Le programme a répondu « %1 » au lieu d’un nombre positif ou nul.</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>L’heuristique a échoué sur ce plateau :
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>La plage de longueurs doit commencer à 1 ou plus, et ne pas finir avant son début.</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>Le numéro de la tranche doit être entre 1 et le nombre de tranches.</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>Il n’y a pas d’autre niveau de ce genre : tous ont été essayés.</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>%1 essais de suite n’ont donné aucun nouveau niveau, mais il peut y en avoir d’autres. Essayez une autre taille ou longueur.</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1 (Les limites n’ont pas permis de savoir si un coup était fatal.)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 poussée</translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 coup</translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>Le niveau n’est pas encore valide. Voyez ses problèmes.</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>Le niveau ne peut pas être résolu.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>Inconnu : la recherche a atteint sa limite.</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>Le niveau peut être résolu.</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>On ne sait pas si un groupe plus petit suffirait.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>Minimum de poussées : %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>Minimum de coups : %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>Solution trouvée : %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>Changements de caisse : %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>Coups qui changent une liaison : %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>Premières poussées fatales : %1 sur %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>Premiers coups fatals : %1 sur %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>Premiers pas restés inconnus : %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>Plus courtes solutions : au moins %1</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>Plus courtes solutions : %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>Il y a un raccourci : la solution enregistrée prend %1.</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>La solution enregistrée est la seule plus courte.</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>La solution enregistrée est l’une des plus courtes.</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>Positions explorées : %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>insoluble</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>même longueur</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>plus long de %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>plus court de %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>soluble en %1</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>Plus courte solution&#xa0;: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>Plus courte solution&#xa0;: au plus %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>À 50, environ la moitié de ceux qui essaient abandonnent.</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>L’estimation n’est pas étalonnée : il n’y a pas de données sur les joueurs de ce jeu.</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n poussée</numerusform>
            <numerusform>%n poussées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n coup</numerusform>
            <numerusform>%n coups</numerusform>
        </translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>insoluble selon l’ordre supposé des liaisons</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>soluble en %1 au plus</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>Cette caisse bouge</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>Cette caisse finit sur cette cible</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>Une caisse passe par cette case</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>Le joueur passe par cette case</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>Cette cible est remplie avant celle-là</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>Au moins tant de poussées…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>Au moins tant de coups…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>Ce modificateur agit</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>Ces deux atomes se lient</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>Cliquez sur la case.</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>Cliquez sur la caisse.</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>Cliquez sur sa cible.</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>Cliquez sur la cible remplie en premier.</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>Cliquez sur la cible remplie ensuite.</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>Cliquez sur un atome.</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>Cliquez sur l’autre atome.</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>Cliquez sur le modificateur.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>Tient, selon l’ordre de liaison supposé</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Tient</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>Contournée, par une liaison disputée</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>Contournée : une solution l’évite</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>Fermer cette réponse</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>Tout l&apos;espace d&apos;états. Positions : %1, dont %2 avec une solution.</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>Une partie de l&apos;espace d&apos;états. Positions : %1, dont %2 de coût connu.</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>Coût réel : %1.</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>Admissible sur ce niveau : elle ne surestime jamais.</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>Aucune surestimation trouvée, ce qui ne prouve rien.</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>Non cohérente : une étape de coût %1 fait passer l&apos;estimation de %2 à %3.</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>Aucune étape incohérente trouvée, ce qui ne prouve rien.</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>Cohérente sur ce niveau : aucune étape ne la baisse de plus que son coût.</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>Non cohérente, puisqu&apos;elle surestime.</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>&amp;Auditer</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>A&amp;rrêter</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>&amp;Ouvrir comme niveau</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>Juger d&apos;après les positions déjà vues</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>Choisissez un algorithme à heuristique, comme astar.</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>L&apos;audit calcule le coût réel de chaque position et lui compare l&apos;heuristique.</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>Exploration de l&apos;espace d&apos;états…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contre-exemple</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>Les estimations en atteignent %1 %.</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>Non admissible : une estimation vaut %1 là où le vrai coût est %2.</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>Positions d’estimation %1 et de vrai coût %2 : %3. En voici une.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>Coût réel</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimation</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>Estimation selon le vrai coût. Un point plus gros vaut plus de positions, et au-dessus de la ligne il surestime. Cliquez pour en voir une</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>Plateau</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>au moins %1</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>trouvé : %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>La fin</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>Une étape</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>Une profondeur</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>Une nouvelle borne</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>Un enfant élagué</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>La position du plateau</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>Où la lecture s&apos;arrête. Pour une position, jouez le niveau jusqu&apos;à elle dans la fenêtre principale</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>L&apos;étape ou la profondeur</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>&amp;Y sauter</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>A&amp;rrêt :</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>Trier par &amp;difficulté</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>Ordonner la collection selon la difficulté estimée de chaque niveau</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>Chercher les niveaux identiques dans toutes les collections ouvertes</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Trier les niveaux</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>Estimation de la difficulté de chaque niveau…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>Trié par difficulté estimée. Les niveaux sans estimation viennent en dernier.</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>Comparaison des niveaux…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>Groupe %1 : %2 dans %3</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>Aucun niveau des collections ouvertes n’est en double.</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>Les niveaux d’un groupe sont identiques, à la rotation, la symétrie, l’ornement et la place du joueur près.</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>Chercher les dou&amp;blons</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Relectures</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Lance&amp;r</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>Arrêter en gardant les résultats obtenus</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>&amp;Ouvrir des résultats…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>Afficher des fichiers de résultats en tableau</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>Enregistrer le tableau ou le graphique</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Arrêter et fermer</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>Tableau en %1…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>Graphique en %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>Il n’y a aucun niveau pour comparer.</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Ouvrir des résultats</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>Fichiers de résultats (*.jsonl);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparaison</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>C&amp;omparer…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>Mettre des algorithmes en compétition</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>Ouvrir des ré&amp;sultats…</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totaux</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>Rapport en HTML…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>Résultats pour des plateaux modifiés depuis : %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>Résultats d’une version antérieure, qui n’indiquent aucun plateau : %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>Le tableau contient des résultats non exportés.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Les compléter</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Les abandonner</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>Choisissez niveaux et exécutions, ou ouvrez une expérience, puis lancez.</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>Par niveau</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>Donner chaque niveau à chaque exécution, une recherche par cœur</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>Un dossier pour les notes</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>Carnet de notes et pages…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>La mesure par niveau en %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>En cours : %1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Poussées</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Coups</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Développés</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Générés</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1 (disputé)</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>Trop long de %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécution</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>Niveaux décidés</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Nœuds développés</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Limite atteinte</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>Le niveau actuel</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Tous les niveaux</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>Une plage de niveaux</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>Le premier niveau</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>Le dernier niveau</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>&amp;Niveaux</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>Les niveaux de l’expérience</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>Expérie&amp;nce</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>Ouvrir une expérience</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>Expériences (*.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>expérience</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>Enregi&amp;strer…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>Cette expérience lance ces commandes, qui ont tous vos droits :</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>Je leur fais confiance</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Développés</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Générés</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>Nœuds par seconde</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Frontière</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Élagués : %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>Conception</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>Difficulté estimée</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>Niveau %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Modifier le titre</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Modifier les notes</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Supprimer des niveaux</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Déplacer des niveaux</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Déposer des niveaux</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>Ajouter des solutions</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>Un plateau a au plus %1 lignes et %1 colonnes.</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>Cette collection est en lecture seule. Enregistrez une copie pour la modifier.</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>Déplacez-vous avec les flèches ; Espace termine et Échap annule.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>Nouvel élément</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>Une ou deux lettres</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>Électrons</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>Ce symbole est déjà pris.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>Copier dans le presse-papiers</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>Enregi&amp;strer…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Niveaux…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>Écrire ce niveau, ou tous, dans le format voulu</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>Exporter les niveaux</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>&amp;Solutions…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>Écrire ou copier les solutions dans la notation voulue</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>Exporter les solutions</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Image…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>Enregistrer ce niveau en PNG, SVG ou PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exporter l’image</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>Planc&amp;he à imprimer…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>Disposer toute la collection sur les pages d’un PDF</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>Exporter la planche à imprimer</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>Le trajet de la solution</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>Cases taboues : mortes</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>Cases taboues : coins</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>Zone accessible</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>Distance en poussées</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>Pièces bloquées</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Format :</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>Taille des cases :</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>Titre et auteur</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Couleurs sombres</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>Taille : %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>Il n’y a pas encore de solution valable.</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Papier :</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Lettre US</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>Colonnes :</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Pages : %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>Niveaux :</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>Ce niveau</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Tous les niveaux</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>Avec les solutions</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>Codage par plages</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>Ce format ne peut pas tout contenir :</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>Notation :</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>Lettres LURD</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>Actions en mots</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>Macro : chaque poussée</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>Cassées ou inachevées, et omises : %1</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>&amp;Animation ou storyboard…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>Montrer la solution de ce niveau en GIF, ou en une suite d’images</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>Exporter une animation ou un storyboard</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>Page &amp;web jouable…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>Un seul fichier pour jouer ces niveaux dans tout navigateur, à envoyer à un ami</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>Exporter une page web jouable</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>Storyboard en %1</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animé</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>Une animation compte au plus %1 coups. Optimisez d’abord la solution.</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Coups : %1</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>Niveaux omis, car injouables : %1</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>Avec l’habillage</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 est enregistré à côté.</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 est le fichier de la collection elle-même. Choisissez-en un autre, pour ne rien perdre.</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Les niveaux sélectionnés</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>Avec les brouillons</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>Avec les notes privées</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>Avec les exigences et les idées</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>Avec les adresses e-mail</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>Brouillons omis : %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>Indices et solutions sur demande</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>Impossible d’ouvrir %1.
%2</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>Niveaux (%1);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Un autre programme a modifié %1 depuis son ouverture.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Écraser</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>Le format de %1 ne peut pas tout contenir :
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>Enregistrer en .bond…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Enregistrer quand même</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>Rien n’a été enregistré, et l’ancien fichier est intact.
%1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 enregistré.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1 ?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>Choisir l’encodage…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>Relire le fichier dans cet encodage. L’enregistrement se fait toujours en UTF-8.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Mémoire épuisée</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Enregistrer une copie…</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 a %n partie en cours, qui sera perdue si elle n’est pas enregistrée avec.</numerusform>
            <numerusform>%1 a %n parties en cours, qui seront perdues si elles ne sont pas enregistrées avec.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>Enregistrer avec les parties</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>Enregistrer les parties</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Partie enregistrée</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-copie</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>N’existe plus : %1</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>Les lettres de %1 ont peut-être été mal lues, et l’écraser les altérerait. Ses titres et ses notes semblent-ils corrects ?</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>Ils sont corrects</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 a été enregistré en UTF-8. Ses anciens octets sont conservés dans %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>Niveaux vérifiés : %1 sur %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>La vérification n’a rien trouvé.</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>Constats : %1. Cliquez pour y aller.</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>Collez les résultats que vos testeurs copient depuis la page web.</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>Testeurs : %1. Cliquez sur une ligne pour voir les coups.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>Au caractère %1 : %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>Niveaux générés</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>&amp;Générer des niveaux…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>Créer des niveaux, chacun avec sa solution</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Générateur</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Générer</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>Ajouter à la collection</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>Ajouter les niveaux sélectionnés à la collection actuelle</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>Nommez les atomes H, O, N, C ou He, séparés par des espaces.</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>%1 sur %2 créés, avec la graine %3.</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>Ajouter les niveaux générés</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Graine %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>C’est encore soluble. Redemandez pour voir par où continuer.</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Ce n’est plus soluble. Redemandez pour voir l’erreur.</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>Aucune solution trouvée d’ici. Redemandez pour voir jusqu’où il y en a une.</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>La pièce entourée est la suivante. Redemandez pour le coup.</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>Ce n’était pas soluble, même au départ.</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>Aucune solution trouvée depuis le départ non plus.</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>Le coup %1 a tout perdu. Redemandez pour revenir juste avant.</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>C’était encore soluble après le coup %1. Redemandez pour y revenir.</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Selon l’ordre supposé des liaisons, ce n’est plus soluble. Redemandez pour voir l’erreur.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>Restaurer la version</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>L’idée de ce niveau, avec vos mots</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Idée</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>Ajouter une exigence</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>Dire ce que toute solution doit faire, et faire chercher chaque contournement</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>Ajouter une e&amp;xigence</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>Exigences</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>Des anneaux numérotés sur ce que nomme chaque exigence</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>Retirer cette exigence</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>Voir comment</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>Rejouer la solution qui évite cette exigence</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Corriger…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>Lister les modifications simples qui font tenir cette exigence</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>La solution prévue ne marche plus.</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>Une solution en %1 bat les %2 prévus.</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>Une autre solution est aussi courte que celle prévue.</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Prévue</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>L’autre</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>Rejouer les deux depuis leur séparation</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>Mémoire épuisée</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Erreur interne : %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>Meilleure trouvée</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>Résoudre</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>Optimiser les poussées</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>Optimiser les coups</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>Optimiser les lignes de caisse</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>Optimiser les changements de caisse</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>prouvée optimale</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Aucun gain</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>Déjà résolu</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>Aucune solution de départ</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>Suspendue, reste %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>En cours, reste %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>En attente, reste %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>Résolus : %1. Insolubles : %2. Indécis ou invalides : %3.</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>Améliorés : %1 sur %2.</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>Au total, %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tâches</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>Ce que la tâche a trouvé est conservé</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Que faire</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>Cette collection</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Les niveaux sélectionnés</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Toute la bibliothèque</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>Un niveau qui les épuise en reçoit %1 fois plus au second passage</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>Secondes par niveau</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>La bibliothèque est vide. Fichier ▸ Bibliothèque y ajoute des dossiers.</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Ouvrez ou dessinez d&apos;abord un niveau.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tâche</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Suspendre</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>Une tâche continue pendant que vous éditez et jouez, et après un redémarrage.</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>Résoudre ou optimiser de nombreux niveaux en arrière-plan</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tâches…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, avec une liaison disputée</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>Labo de recherche</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Observer</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Audit</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Ouvrez ou dessinez d&apos;abord un niveau.</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>La&amp;bo de recherche…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>Suivre une recherche pas à pas et essayer votre propre heuristique</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>Arbre plus petit</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>Arbre plus grand</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>Grand texte</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>De quel niveau s’agit-il ?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>Lecture &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>&amp;Légende :</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>Les signes ne suffisent pas à trancher. Choisissez une lecture, ou écrivez la légende.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>&amp;Pourquoi est-il insoluble ?</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>Pourquoi insoluble ?</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>Et s&amp;i ?</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Et si ?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>&amp;Quelle difficulté ?</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>Quelle difficulté ?</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>Cliquez sur une retouche pour l’appliquer.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>Rien n’est inutile.</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>Pièce inutile</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>Retouches faites, annulables d’un coup : %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>Cette collection est en lecture seule.</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>Le rendre plus d&amp;ur</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>Plus dur</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>Lister les retouches uniques qui allongent le plus la solution la plus courte</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>Solution la plus courte actuelle : %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>Difficulté estimée : %1</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>Retirer un mur, déplacer une pièce d’une case, ou ajouter ou retirer une pièce ne le rend pas soluble.</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>Qu’&amp;oblige-t-il à faire ?</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>Que faut-il faire ?</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>Trouver ce que fait toute solution, le plus inattendu d’abord</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>Montrer l’effet de l’ajout ou du retrait de chaque mur, et ce qui est inutile</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>Estimer sa difficulté, ou dire pourquoi il est insoluble</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>&amp;Effort</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>Jusqu’à %1 s par recherche</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>Une question demande une recherche par case, modification ou exigence</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>Seules les cases sélectionnées sont essayées.</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>Restés inconnus : %1. Conception ▸ Effort donne plus de temps.</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>Rien n’a été prouvé qui ne se voie d’un coup d’œil.</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>Toute solution fait ceci, le plus inattendu d’abord. Cliquez pour en faire une exigence.</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>Pour garantir ceci (%1) :</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>Aucune modification simple n’y parvient en gardant la solution prévue.</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>Chaque case montre l’effet de l’ajout ou du retrait de son mur sur la solution la plus courte. Le sol marqué = est inutile, tout comme une pièce cerclée.</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>Retirer l’inutile</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>Retirer l’inutile</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>Essayer plusieurs modifications…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>Solution la plus courte : %1 au plus. Après ces modifications, seules de plus longues ont été trouvées.</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>Aucune modification simple ne l’allonge.</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>La solution la plus courte n’est pas prouvée : rien n’est donc sûrement inutile. Des murs autour de la meilleure solution connue pourraient en exclure une plus courte.</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>Ne garder que la meilleure solution connue</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>La recherche a été arrêtée car le plateau a changé.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Optimisation…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>Aucune solution plus courte n’a été trouvée.</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>Affinée de %1 à %2.</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>Affiner la solution</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>Jouer ▸ Rejouer la solution montre ce qui a été trouvé.</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Meilleure trouvée</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>La recherche a été arrêtée car vous avez quitté son niveau.</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>Optimisation de %1 en cours…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 a maintenant une solution plus courte.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>Caisses : %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>Atomes : %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>Testeurs : %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Difficulté : %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>Niveau %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>Trouver un niveau dans toutes vos collections</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Non valide</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Insoluble</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>Soluble</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Résolu par vous</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>Lecture du fichier %1 sur %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>Fichiers illisibles : %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>Impossible d’indexer la bibliothèque : %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Niveau %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Coups</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Poussées</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>Ouvrir ce niveau</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>Dossiers et archives</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>Ajouter archives ou fichiers…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Retirer de la bibliothèque</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>Les fichiers restent où ils sont, et vos records aussi</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>Ce niveau n’est pas dans la bibliothèque, mais vous l’avez résolu.</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>Ce niveau n’est pas dans la bibliothèque, et vous ne l’avez pas résolu.</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>Aucun niveau ne commence dans cette position. Niveaux au même sol : %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>Ajoutez les dossiers et archives qui contiennent vos niveaux. Rien n’est copié ni déplacé.</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>Niveaux : %1. Les %2 premiers sont listés.</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>Niveaux : %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Bibliothèque…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>Vous avez résolu ce niveau.</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>Vous n’avez pas résolu ce niveau.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>&amp;Verrouiller des cases</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>Cliquez sur les cases que le générateur doit laisser telles quelles</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>Verrouillée : le générateur n’y touche pas</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Thème &amp;sombre</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>Passer de l’aspect clair à l’aspect sombre, et inversement</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traduction automatique)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>Afficher la fenêtre dans cette langue</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Souris et clavier</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>Comment dessiner à la souris et au clavier</translation>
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
        <translation>Bouton gauche : utiliser l’outil
Bouton droit : effacer
Bouton du milieu : déplacer la vue
Molette : zoomer

Flèches : déplacer le curseur
Espace : utiliser l’outil au curseur
Maj et flèches : glisser
Suppr : effacer
Échap : annuler

Les menus indiquent toutes les autres touches.</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>À &amp;propos de Sokosmith</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>La version et la licence</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
Un atelier pour dessiner et résoudre des niveaux de Sokoban et de Sokobond.

Logiciel libre sous licence publique générale GNU, version 3.
Les niveaux d’exemple et les traductions sont produits par une machine.</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Pré&amp;férences…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>La langue, l’apparence et ce qui se passe au démarrage</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>Bienvenue ! Les rayures marquent les cases d’où une caisse n’atteint jamais de cible.</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>Jouer ce niveau</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>Dessiner un niveau</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Ouvrir un fichier…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Ma&amp;nuel</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>Lire l’aide du panneau utilisé (en anglais)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barres</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Limite atteinte</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Nœuds développés</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>Mémoire en Mio</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>Ajouter une exigence</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>Toute solution compte au moins ce nombre de poussées :</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>Toute solution compte au moins ce nombre de coups :</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Échap annule.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>Le nœud sélectionné</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>Nœud</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>Sort</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>Liste ouverte : %1, les %2 premiers affichés</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>Liste ouverte : %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Enfants</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>Enfants de %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>D’autres messages suivent celui-ci</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>Algorithme :</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>Comment chercher</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>Heuristique :</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>Comment estimer la distance à la solution</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>Trouver :</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>Une solution quelconque, ou une prouvée la plus courte</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Pas :</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>Ce qu’est un pas de la recherche</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>Une poussée</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>Un coup</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>Élagage :</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>Quelles positions mortes écarter</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>Cases taboues</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>Bonus de pose :</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>Retiré du coût pour chaque caisse sur une cible</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>Revérifier :</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>À quelle fréquence un état répété est revu pour un chemin moins cher</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Graine :</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>Éviter les liaisons disputées</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>Ne faire aucun coup où l’ordre des liaisons compte</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>Temps max. :</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>Le maximum pour un niveau</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>Mémoire max. :</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>Le maximum pour une recherche. Automatique : la moitié de la mémoire, partagée dans un lot</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> Mio</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>Fils :</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>Sur combien de cœurs chercher</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Tous les cœurs</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>Elle peut surestimer.</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>Toute solution</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Formule :</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>Par exemple 2 * manhattan + open_goals. Les noms sont proposés pendant la saisie</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Poids :</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>Le facteur qui multiplie l&apos;heuristique</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Largeur :</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>Combien de positions sont gardées par couche</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Une formule</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>Fixe les choix aléatoires de la recherche</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Table :</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>Combien de positions il retient. Avec 0, son chemin seulement</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Commande :</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>Il lit des plateaux, chacun terminé par une ligne vide, et écrit un nombre pour chacun</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>Un programme</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>Tapez sa commande, puis Entrée.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>Aperçu du pac&amp;k…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>Voir tous les niveaux, les vérifier et lire les résultats des testeurs</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>Aperçu du pack</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>Place dans le pack</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>Caisses ou atomes</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Poussées</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Coups</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Difficulté</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>Garder cet ordre</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Trier les niveaux</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Les exports omettent les brouillons</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Trier par</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Coller les résultats</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>Testeurs</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>Le presse-papiers ne contient aucun résultat de la page web.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>Verrouiller les panneaux</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>Déverrouillez les panneaux pour les déplacer par leur barre de titre</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Rétablir la disposition</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>Remettre les panneaux à leur place initiale</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>Là où elles se séparent</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>Elles ne diffèrent que par l’ordre et les trajets.</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>Elles se séparent dès le départ.</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>Elles se séparent après la poussée %1, affichée ici.</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>Elles se séparent après le coup %1, affiché ici.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>Cette tuile &amp;seulement</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>Niveau tiré d’une image</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>&amp;Taille d’une tuile en pixels :</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>Pour corriger une tuile, cliquez dessus et dites ce qu’elle est. Faites glisser la grille pour la déplacer, ou une poignée bleue pour l’étirer.</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>&amp;Mur</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>So&amp;l</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>Ci&amp;ble</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Caisse</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>Ca&amp;isse sur cible</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>&amp;Joueur</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>J&amp;oueur sur cible</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>Vérifiez les tuiles marquées d’un point d’interrogation.</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>Aucune tuile ne fait de doute.</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>&amp;Utiliser ce niveau</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>Coup %1 sur %2</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>Tractions : %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Poussées : %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>Cette position est morte : elle ne peut plus être résolue.</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>Résolu, par une liaison disputée.</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>Liaison disputée : le jeu lui-même peut lier d’autres atomes.</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Résolu !</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Espace lance la relecture. Jouez un coup pour reprendre la main.</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>Les flèches tirent, Maj s’éloigne. Cliquez sur le sol pour y commencer.</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>Utilisez les flèches, cliquez pour marcher ou glissez une caisse.</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>Utilisez les flèches, ou cliquez pour marcher.</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>Elle peut encore être résolue.</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Pas encore connu</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>Vos records, coups : %1, poussées : %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>Votre record de coups : %1</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>Selon l’ordre supposé des liaisons, cette position est morte.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>La caisse peut être amenée ici.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>Le pas %1 est illégal : la relecture s’arrête avant.</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>Ce niveau ne peut pas être joué tant qu’il a des problèmes.</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Jouée</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Partie enregistrée</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>Il n’y a pas de solution d’ici. Annulez d’abord quelques coups.</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>Aucune solution n’a été trouvée d’ici.</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>Ces coups sont illisibles.</translation>
    </message>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>Votre partie est conservée. Jouez de nouveau pour la reprendre.</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>Le niveau a changé. Fin rejoue le %n coup de votre partie qui reste possible.</numerusform>
            <numerusform>Le niveau a changé. Fin rejoue les %n coups de votre partie qui restent possibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>Votre partie reprend où vous l’avez laissée. Début revient au départ.</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>Votre partie précédente est enregistrée dans le panneau Solutions.</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>C’est un nouveau record personnel.</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>Ce niveau a une autre partie en cours. « Changer de partie » y mène.</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>Ce niveau n’est pas jouable. Échap revient à l’édition.</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>Le jeu est terminé, car ce niveau est vide.</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>Le presse-papiers ne contient aucun coup qui convienne à ce niveau.</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Collée</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>Ajouter le plus petit niveau que ces coups résolvent ?</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Ajouter un niveau</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>Le presse-papiers ne contient aucun coup adapté à cette position.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Le fichier de votre progression était endommagé ; une partie peut être perdue. Enregistrements sauvés : %1. L’ancien fichier est conservé sous %2.</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>Votre progression n’est pas conservée : %1 vient d’une version ultérieure de Sokosmith.</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>Votre progression n’est pas conservée dans %1 : %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Votre meilleure</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>Rouvrir les derniers fichiers au démarrage</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Calques</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Tous les niveaux</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>Le niveau de la ligne choisie</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>Remplir la salle dessinée</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Facile</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyen</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Difficile</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>Le jeu des nouveaux niveaux</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Difficulté</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>La longueur de solution visée</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>Au plus, murs extérieurs compris</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>Caisses ou atomes dans chaque niveau</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atomes</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>Les symboles des atomes de chaque niveau ; vide pour laisser libre</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>Combien de niveaux créer</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Doubleur</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Rotateur</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>Mettre ce modificateur dans chaque niveau Sokobond</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>Garder le mur extérieur et les cases verrouillées du niveau actuel</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>Dessinez d’abord une salle au mur fermé.</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>Un seul joueur peut être verrouillé.</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>Il y a trop peu de sol libre pour les pièces.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>Les atomes ont un nombre impair d’électrons.</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Un niveau Sokobond demande de 2 à %1 atomes.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>La même graine donne les mêmes niveaux. Auto en prend une nouvelle à chaque fois</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>Meilleure trouvée</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>L’enregistrement automatique ne marche pas : enregistrez souvent. %1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith ne s’est pas fermé correctement. Votre travail non enregistré est revenu : enregistrez-le, ou fermez-le pour l’abandonner.</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>Impossible de récupérer %1.
%2</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Mémoire épuisée</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>L’autre recherche. Choisissez-en une ou tapez-la, comme astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>L’exécution choisie en texte. Une liste comme weight=1,2,3 donne une exécution par valeur</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>Exéc&amp;utions</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>A&amp;jouter</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>Ajouter une copie de l’exécution choisie, à modifier ci-dessous</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>Re&amp;tirer</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>Ajouter votre &amp;programme</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>le mien</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>Mettre en course un solveur que vous avez écrit</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>Noter une cla&amp;sse…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>Le dossier qui contient un dossier par rendu</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom :</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Commande :</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>Comment il reçoit le niveau : en lignes, comme fichier d’origine ou dans un format</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>Transmettre :</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>Le shell le lance avec le niveau sur l’entrée standard et dans le fichier {}. Ce n’est pas un bac à sable.</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>Chaque programme doit avoir un nom et une commande.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>Titre, auteur ou collection</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>Quel niveau est le plateau ou la capture du presse-papiers, et l’ai-je résolu ?</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>Résolu ou non</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Résolu par vous</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>Non résolu par vous</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>Aucune solution connue</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>Caisses ou atomes de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>Taille jusqu’à</translation>
    </message>
    <message>
        <source>any</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>Afficher tous les niveaux</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>Trouver le niveau collé</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>Il n’y a aucun niveau dans le presse-papiers.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>Choisissez une ligne terminée. Pour un fichier de résultats, ouvrez d’abord ses niveaux.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>Cassée : le niveau est invalide</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>Cassée : les coups sont illisibles</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>Cassée : le pas %1 est illégal</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, avec une liaison disputée</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>Inachevée : %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>Cassée : elle ne résout pas le niveau</translation>
    </message>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>Non vérifiée : la relecture prend trop de temps</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solution %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Renommer la solution</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Supprimer la solution</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n traction à l’envers</numerusform>
            <numerusform>%n tractions à l’envers</numerusform>
        </translation>
    </message>
    <message>
        <source>intended</source>
        <translation>prévue</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>La meilleure en coups</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>La meilleure en poussées</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>&amp;Copier la solution</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>Copier les coups de la solution choisie</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>C&amp;oller une solution</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>Ajouter les coups du presse-papiers, dans toute notation</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>Supprimer &amp;la solution</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>Retirer du niveau la solution choisie</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Solutions</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>Double-cliquez sur une solution pour la rejouer.</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>Les solutions jouées ou trouvées sont gardées ici, avec le niveau.</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>Solution pré&amp;vue</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>Marquer la solution choisie comme celle que vous avez en tête</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>Marquer la solution prévue</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>Deux côte à côte</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>Rejouer deux solutions sélectionnées depuis leur séparation</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Côte à côte</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Prévue</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>Meilleure position jusqu’ici</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>Résoudre cherche une solution à ce niveau et la rejoue.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avancé</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>Afficher les options et les compteurs de la recherche</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>Les h et f du nœud développé à chaque étape</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>Arrêter en gardant ce qui a été trouvé</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>Tranchés</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécution</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>À une limite</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Trop longues</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nœuds</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>Rendu</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>Justes</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Plus courtes</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Excès</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Fausses</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>Niveaux : %1. L’excès est la longueur au-delà du minimum prouvé.</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>Nœuds et temps portent sur les niveaux décidés par toutes les exécutions : %1 sur %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>Aller au début</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>Un coup en arrière</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>Un coup en avant</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Aller à la fin</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>Glisser vers n’importe quel coup</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Vitesse de relecture</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n coup/s</numerusform>
            <numerusform>%n coups/s</numerusform>
        </translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Une étape en arrière</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Une étape en avant</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>Glisser vers une étape</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n étape/s</numerusform>
            <numerusform>%n étapes/s</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>développé</translation>
    </message>
    <message>
        <source>open</source>
        <translation>ouvert</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>chemin moins cher</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solution</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>doublon</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>élagué</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>au-delà de la borne</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>repliés</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>Arbre de recherche</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>Aucune étape ultérieure de l&apos;enregistrement n&apos;atteint le point d&apos;arrêt.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>arbre</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exporté vers %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>Enregistrement en page web…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>Arbre en %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>Poids des caisses</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>Cliquez sur une caisse et tapez son poids. Un pas coûte 1, et une poussée coûte en plus le poids de la caisse.</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Caisse</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Poids</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>Barre d’outils principale</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Niveau</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jouer</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Résoudre</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Conception</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Calques</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panneaux</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>Afficher ou masquer ce panneau</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>Cette retouche casse %n solution enregistrée. Elle est conservée.</numerusform>
            <numerusform>Cette retouche casse %n solutions enregistrées. Elles sont conservées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>Cette modification retire %n exigence.</numerusform>
            <numerusform>Cette modification retire %n exigences.</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>É&amp;tudier les recherches</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Brouillon</translation>
    </message>
</context>
</TS>
