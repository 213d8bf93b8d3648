<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n solución guardada ya no se reproduce. No se quitó nada.</numerusform>
            <numerusform>%n soluciones guardadas ya no se reproducen. No se quitó nada.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Ver siguiente</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>Se copió %n nivel como texto.</numerusform>
            <numerusform>Se copiaron %n niveles como texto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>Se cortó %n nivel.</numerusform>
            <numerusform>Se cortaron %n niveles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>No hay ningún nivel en ese texto.</translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>Un bloque solo se puede pegar al editar.</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>Añadir un nivel</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>Añadir una copia de cada nivel seleccionado</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>Eliminar los niveles seleccionados</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>Mover los niveles seleccionados hacia el principio</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>Mover los niveles seleccionados hacia el final</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>&amp;Nivel anterior</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>Ir al nivel anterior</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>Nivel &amp;siguiente</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>Ir al nivel siguiente</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>&amp;Buscar nivel</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Añadir nivel</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Duplicar niveles</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>Filtrar por título, autor o notas</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>Ordenar los niveles o buscar duplicados</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Las exportaciones omiten los borradores</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 viene con el programa. Guarde una copia para conservar sus soluciones.</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 es de solo lectura. Guarde una copia para conservar sus soluciones.</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Guardar copia…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Ahora no</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Colección</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>Comentario para los jugadores</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>Notas privadas</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 ya no está en el disco. Guarde para restaurarlo.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 ha cambiado en el disco.</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Conservar el mío</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Drop Levels</source>
        <translation>Soltar niveles</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Cerrar esta colección</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (solo lectura)</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>Listar las colecciones abiertas</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Deshacer el último cambio</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>Volver a hacer el cambio</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Cortar</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>Mover el bloque o los niveles seleccionados al portapapeles</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>C&amp;opiar</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>Copiar como texto el bloque o los niveles seleccionados</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>Vaciar el bloque seleccionado o la casilla del cursor</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>Seleccionar todo el tablero</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Girar a la derecha</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>Girar la selección o el nivel en sentido horario</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Girar a la izquierda</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>Girar la selección o el nivel en sentido antihorario</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>Voltear horizontalmente</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>Reflejar la selección o el nivel de lado a lado</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>Voltear verticalmente</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>Poner la selección o el nivel boca abajo</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>Quitar las filas y columnas vacías alrededor del nivel</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>Amurallar</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>Cerrar el nivel con muros donde esté abierto</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>Quitar los muros más gruesos de lo necesario</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Insertar fila</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>Añadir una fila sobre la selección o la casilla bajo el ratón</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>Insertar columna</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>Añadir una columna a la izquierda de la selección o de la casilla bajo el ratón</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Eliminar fila</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>Quitar las filas seleccionadas o la que está bajo el ratón</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Eliminar columna</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>Quitar las columnas seleccionadas o la que está bajo el ratón</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>Pesos de &amp;las cajas…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>Indicar lo que cuesta empujar cada caja</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>Pesos de las cajas</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>Añadir los niveles, los movimientos, la captura o el bloque del portapapeles</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>Quitar muros gruesos</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>Termina antes el nivel: hasta entonces cualquier muro puede hacer falta.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>No hay nada que escribir en %1.</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>Enlace disputado</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Drop Levels</source>
        <translation>Soltar niveles</translation>
    </message>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>Solo se pueden abrir archivos de este equipo.</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>No hay ningún nivel en ese texto.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>Abrir archivos de niveles, o la captura de uno</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>Abrir &amp;ejemplos</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>Guardar esta colección</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>Guardar con otro nombre o en otro formato</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>Colección siguiente</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>Ir a la pestaña siguiente</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Cerrar esta colección</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>Cerrar el taller</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Vaciar lista</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>Olvidar los archivos que se abrieron</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>Abrir una copia de estos niveles</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>Una colección clásica de cavepacker-data, de solo lectura</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>Cerrar &amp;todo</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>Cerrar todas las colecciones</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Movimiento %1</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>Movimientos %1–%2</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>&amp;Nueva colección de Sokoban</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>Empezar un archivo nuevo de niveles de Sokoban</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>Nueva colección &amp;de Sokobond</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Empezar un archivo nuevo de niveles de Sokobond</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>Nueva colección de %1</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>N&amp;uevo nivel de Sokoban</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>Añadir una sala vacía para cajas y metas</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>Nue&amp;vo nivel de Sokobond</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>Añadir una sala vacía para átomos</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>Nuevo nivel de %1</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>&amp;Mostrar mapa de calor</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>Marcar dónde gastó sus nodos la última búsqueda</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>Mapa de calor: proporción de nodos que llevan una pieza a cada casilla</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>Mapa de calor: esta búsqueda no marcó ninguna casilla.</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>Mapa de calor: resuelva el nivel para ver dónde gasta sus nodos la búsqueda.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Historial</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>Mostrar las versiones anteriores de este nivel</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>&amp;Conservar esta versión…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>Dar un nombre en el historial al nivel tal como está</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>&amp;Restaurar versión</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>Volver a la versión elegida, como un solo paso</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>Eliminar &amp;versión</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>Quitar del historial la versión elegida</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Conservar…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>El archivo con el historial de tus niveles estaba dañado. Versiones rescatadas: %1. El archivo antiguo se conserva como %2.</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>El historial de tus niveles no se está guardando en %1: %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>es de una versión posterior de Sokosmith.</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Conservar esta versión</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>Su nombre:</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Conservada</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>Mientras editas este nivel, sus versiones se guardan aquí.</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>Los marcos señalan lo que cambió cada versión.</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n empuje</numerusform>
            <numerusform>%n empujes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n movimiento</numerusform>
            <numerusform>%n movimientos</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Sin terminar</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Irresoluble</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Como mucho %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>Dificultad %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tareas…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>La tarea está en pausa: %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>El archivo con tus veredictos y mejores soluciones estaba dañado. Registros rescatados: %1. El archivo antiguo se conserva como %2.</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>Segunda pasada: %v de %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>Nivel %v de %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Mostrar la tabla</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>Los veredictos, las mejores soluciones y las tareas no se están guardando en %1: %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>Es de una versión posterior de Sokosmith.</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>¿Qué movimientos?</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>Desde el movimiento:</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>Hasta el movimiento:</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>Expandido en el paso %1</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>Sustituido por un camino más barato</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>Excluido del haz</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>En cola, resuelto</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>En cola</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>Mejora a %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Mejorado</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>Duplicado de %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicado</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Podado: %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>Por encima de la cota</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>Profundidad %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1 desde las metas</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>Desde esta casilla la caja nunca llega a una meta.</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>La caja está en un bloque de 2×2 y ya no puede moverse.</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>Unas cajas se bloquean entre sí, y una no está en una meta.</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>Ya no puede haber una meta para cada caja.</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>Hay un corral que abrir primero, o que nunca podrá abrirse.</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>Está demostrado que esta posición no tiene solución.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Paso %1 de %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>Paso %1 de los %2 grabados; la búsqueda continúa</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>Tras %n paso:</numerusform>
            <numerusform>Tras %n pasos:</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>Ninguna solución es más corta.</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1: %2 más que los %3 de la solución más corta.</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>La búsqueda gastó aquí el %L1 % de sus nodos.</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>Nivel anterior</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Nivel siguiente</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tablero</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>Acerca de este nivel</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Reiniciar</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Pista</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>Volver a mi partida</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Seguir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Un paso atrás</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Un paso adelante</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Movimientos: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Empujes: %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Resueltos: %1 de %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>con ayuda</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>¡Resuelto!</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>Resuelto, con ayuda.</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>¡Has resuelto todos los niveles!</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>Una caja tachada ya no puede llegar a una meta.</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>No hay camino hasta ahí.</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>Ahora elige adónde debe ir la caja.</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>Empuja así la caja marcada.</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>Entra así en la casilla marcada.</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>Dejaste la solución tras el movimiento %1. Desde ahí:</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>Solución: movimiento %1 de %2. Mueve para seguir tú.</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>Tiene un enlace disputado.</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>Empuja cada caja hasta una meta.</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>Enlaza los átomos hasta que no quede ningún electrón libre.</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>Toca una casilla para ir, arrastra una caja, desliza para dar un paso, pellizca para ampliar.</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>Toca una casilla para ir, desliza para dar un paso, pellizca para ampliar.</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>Teclas: las flechas mueven, Z deshace, Y rehace, R reinicia, H da una pista, P pausa, + y − amplían, RePág y AvPág cambian de nivel.</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>Manejas el átomo del anillo.</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>Cada punto es un electrón libre. Los átomos que tienen uno se enlazan al tocarse.</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>Un divisor corta el enlace que lo cruza.</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>Un duplicador refuerza el enlace que lo cruza.</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>Un rotador gira el enlace que lo cruza.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>Copiar mis resultados</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>Copiar los movimientos del nivel</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Tu nombre</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>Cargar los resultados pegados</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>Copiado. Pégalo en un mensaje al autor.</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>El texto está seleccionado, listo para copiar.</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>Niveles cargados: %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>Para traer tu progreso de otro dispositivo, pega sus resultados en el cuadro de arriba.</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>Este navegador no guarda tu progreso. Copia tus resultados antes de salir.</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>Esta página es un juego y necesita JavaScript. Guarda el archivo y ábrelo en un navegador con JavaScript activado.</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>Describir el tablero</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>fila %1, columna %2</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>muro</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>suelo</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>meta</translation>
    </message>
    <message>
        <source>box</source>
        <translation>caja</translation>
    </message>
    <message>
        <source>you</source>
        <translation>tú</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1 (electrones libres: %2)</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>Enlace de orden %1 de %2 a %3</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>Abajo y a la derecha de %1:</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>es</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n átomo</numerusform>
            <numerusform>%n átomos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n caja</numerusform>
            <numerusform>%n cajas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n meta</numerusform>
            <numerusform>%n metas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jugar</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>Jugar este nivel sin cambiarlo</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>Jugar &amp;al revés</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>Tirar de las cajas desde las metas hasta su salida</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>&amp;Reproducir solución</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>Ver la solución más corta conocida</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>&amp;Iniciar o pausar</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>Iniciar o pausar la reproducción</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>Deshacer el último movimiento, paseo o arrastre</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>Hacer el siguiente movimiento, paseo o arrastre</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>Rei&amp;niciar</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Ir al principio</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>Al &amp;final</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Ir al final</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Pista</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>Revela un poco más cada vez</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>Resolver &amp;desde aquí</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>Buscar desde esta posición y jugar el resto</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>&amp;Conservar como partida</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>Añadir estos movimientos a las soluciones del nivel</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>Ir a la otra partida en curso de este nivel</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>&amp;Siguiente sin resolver</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>Jugar el siguiente nivel que no ha resuelto</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>Edi&amp;tar</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>Volver a editar y conservar la partida (Esc)</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>Ha resuelto todos los niveles jugables de aquí.</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>&amp;Deshacer movimiento</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>Re&amp;hacer movimiento</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>Cambiar de &amp;partida</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>Nuevo ni&amp;vel desde esta posición</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>Añadir un nivel que empieza como está ahora el tablero</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1, desde el movimiento %2</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>Nuevo nivel desde esta posición</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>Empuje anterior</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>Volver al último empuje o, en Sokobond, al último cambio de un enlace</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>Empuje siguiente</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>Ir al siguiente empuje o, en Sokobond, al siguiente cambio de un enlace</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>Copiar movimientos…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>Copiar algunos de los movimientos del tablero</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>Pegar movimientos aquí</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>Jugar los movimientos del portapapeles desde esta posición</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Y %1 más.</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>Niveles en los que este archivo tiene una solución mejor que tus récords: %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>Lista abierta: %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>Esta página necesita JavaScript.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Hijos</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>Esta página termina en el paso %1.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>Cotas: de %1 a %2</translation>
    </message>
    <message>
        <source>Lower bound: %1</source>
        <translation>Cota inferior: %1</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>La solución más corta tiene entre %1 y %n movimiento.</numerusform>
            <numerusform>La solución más corta tiene entre %1 y %n movimientos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>La solución más corta tiene entre %1 y %n empuje.</numerusform>
            <numerusform>La solución más corta tiene entre %1 y %n empujes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Toda solución necesita al menos %n movimiento.</numerusform>
            <numerusform>Toda solución necesita al menos %n movimientos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Toda solución necesita al menos %n empuje.</numerusform>
            <numerusform>Toda solución necesita al menos %n empujes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n movimiento</numerusform>
            <numerusform>%n movimientos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n empuje</numerusform>
            <numerusform>%n empujes</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Irresoluble</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Tiempo agotado</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Sin memoria</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>Abandonado</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>No válido</translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Respuesta errónea</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Falló</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>Menos empujes</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>Menos movimientos</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>Empujes, luego movs.</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>Movs., luego empujes</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Menor coste</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>Casilla tabú</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>Bloque 2×2</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Emparejamiento</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>Corral</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Sin salida</translation>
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
        <translation>Resuelto: %1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Coste: %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>Óptimo demostrado: %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>Depende de un enlace disputado.</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>Menos líneas de caja</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>Menos cambios de caja</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>Líneas de caja, luego empujes</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>Cambios de caja, luego empujes</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Movimientos</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Empujes</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>Líneas de caja</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>Cambios de caja</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>Tandas de empujes</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>Líneas del jugador</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, antes %2</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>Optimizada en movimientos</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>Optimizada en empujes</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>Optimizada en líneas de caja</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>Optimizada en cambios de caja</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>El archivo no contiene resultados.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Sin memoria</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>Estos resultados son de una versión posterior de Sokosmith.</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>Los resultados de %1 están cortados, así que pueden faltar niveles.</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Pegar resultados</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>No se tomaron, pues esta colección ya no tiene ese tablero: %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>Niveles con resultados pegados: %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>Abra la colección de estos resultados y vuelva a pegarlos.</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>No se sabe si este empuje es seguro.</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>Seguro: tras este empuje el nivel aún se puede resolver.</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>Fatal, según el orden de enlace supuesto.</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>Fatal: tras este empuje el nivel no se puede resolver.</translation>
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
        <translation>&amp;Aspecto</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>No se pudo cargar el aspecto %1: %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>Nuestra apariencia propia</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>&amp;Cargar aspecto…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>Cargar aspecto</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>Aspectos (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>Una imagen de baldosas, como las de YASC y JSoko</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>Añadir solución</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Resolver</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>Buscar en este nivel con las opciones del panel del solucionador</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>Resolver &amp;todos los niveles</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>Buscar en cada nivel de esta colección que no tenga una solución válida</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Dejar de buscar</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>&amp;Optimizar empujes</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>Acortar la solución en empujes</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>Optimizar &amp;movimientos</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>Acortar la solución en movimientos</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Solucionador</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, el mínimo</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>&amp;Veredicto en vivo</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>Buscar en segundo plano tras cada cambio</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>Si este nivel se puede resolver tal como está</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>Optimizar de otro modo</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>Las demás cuentas deshacen los empates</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>Líneas de caja</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>Cambios de caja</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>Movimientos de un tramo…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Demostrado antes, por Sokosmith %1</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Ejemplos</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>Deshacerlo</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>Deshacer los cambios desde la última vez que el nivel tenía solución</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>Lápiz</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>Lápiz: dibuja casilla a casilla; el botón derecho borra</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>Línea: arrastre de un extremo al otro</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>Rectángulo: una sala de muros, o un bloque de cualquier otra cosa</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Rellenar</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>Rellenar: pinta todas las casillas iguales contiguas</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>Mover pieza</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>Mover: arrastre una pieza, o púlsela para ver adónde puede ir</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Seleccionar</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>Seleccionar: marque un bloque para moverlo, copiarlo, girarlo o voltearlo</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Espejo a izquierda y derecha</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>Repetir cada trazo en el otro lado</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>Espejo arriba y abajo</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>Repetir cada trazo arriba o abajo</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>Otros elementos</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>Elementos propios</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>Nuevo elemento…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>Definir un elemento por su símbolo y sus electrones</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otros</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Resoluble en %n empuje</numerusform>
            <numerusform>Resoluble en %n empujes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Resoluble en %n mov.</numerusform>
            <numerusform>Resoluble en %n movs.</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Irresoluble</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>Nivel no válido</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Aún no se sabe</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Resoluble en %n mov., con un enlace disputado</numerusform>
            <numerusform>Resoluble en %n movs., con un enlace disputado</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>Irresoluble según el orden de enlace supuesto</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>Con atajo</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>Más corto de lo previsto</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>No todos los requisitos están probados</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>Todos los requisitos se cumplen</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Am&amp;pliar</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>Agrandar las casillas</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>&amp;Reducir</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>Achicar las casillas</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>Ajustar a &amp;la ventana</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>Mostrar todo el tablero</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>Elegir qué se marca en el tablero</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>Casillas tabú: todas las muertas</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>Rayas donde una caja sola no alcanza ninguna meta</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>Casillas tabú: regla de las esquinas</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>Rayas en las esquinas y junto a los muros entre ellas</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>Cajas y átomos atascados</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>Marcar lo que está inmóvil, bloqueado o atascado para siempre</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>Zona accesible</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>Puntos por donde puede andar el jugador</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>Pieza seleccionada</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>Distancia en empujes</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>Los empujes desde cada casilla hasta la meta más cercana</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>La fila y la columna bajo el ratón, desde 0</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>Qué empujes de la pieza elegida son seguros y adónde puede ir</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>Adónde lleva la mejor solución conocida cada pieza, o la elegida</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>La caja de %1 no alcanza ninguna meta, ni siquiera sin otras cajas.</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>Las cajas de %1 no alcanzan metas a la vez, ni siquiera sin otras cajas.</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>El átomo de %1 nunca podrá completar sus enlaces.</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>Los átomos de %1 nunca podrán completar sus enlaces a la vez.</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>Ninguna caja alcanza la meta de %1.</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>Solo %1 de las cajas alcanzan alguna de las %2 metas de %3.</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>Las cajas se sujetan entre sí, así que las que no están en una meta no llegarán a ninguna.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>Los átomos tienen un número impar de electrones, y cada enlace usa dos.</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>Se juegue como se juegue, como mucho %1 de los %2 átomos que se enlazan tienen todos sus enlaces a la vez.</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>Todas las metas son alcanzables y, quitando cualquier caja, el resto se puede colocar. Con las %1, se estorban entre sí.</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>Está demostrado que no hay solución, pero la búsqueda de la causa llegó a su límite.</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>%1 pasos de la solución parecen alejarse del objetivo.</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>Durante %1 pasos seguidos la solución no parece acercarse.</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>De las posiciones cercanas a la solución que parecen buenas, %1 de cada 100 están perdidas.</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>Nada lo hace más difícil que un nivel pequeño corriente.</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>la cantidad debe estar entre 1 y %1</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>cada lado debe medir de %1 a %2 casillas</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>un nivel necesita una caja o dos átomos, y puede tener como mucho %1 piezas y otros tantos modificadores</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>la sala, los átomos o los modificadores son del otro juego</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>la sala no tiene un muro cerrado</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>las casillas bloqueadas deben estar en una sala y contener como mucho un jugador</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>hay muy poco suelo sin bloquear para las piezas</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>los átomos tienen un número impar de electrones, así que nunca podrían enlazarse todos</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>Texto de Sokoban</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>XML de Sokoban</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Colección de Sokosmith</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Cuadrícula simple de Sokobond</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Cuadrícula espaciada de Sokobond</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Formato de Sokobond con recuentos</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>línea %1, columna %2: %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>nivel %1: %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>el archivo supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>no hay memoria suficiente para leer el archivo</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>no se puede abrir: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>es una carpeta, no un archivo de niveles</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>no se encontró ningún tablero: sus filas empiezan y acaban con un muro, como #</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>se supera el límite de %1 líneas</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>se supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>los tableros juntos superan el límite de %1 casillas</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>una solución supera el límite de %1 movimientos</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>los grupos de una solución se anidan más allá del límite de %1</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>la versión «%1» del formato bond necesita un Sokosmith más reciente</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>no se conoce la codificación «%1»</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>se rechaza el XML que declara entidades o atributos propios</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>este XML no es SLC: su raíz no es SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>algunos bytes no son %1 válido y se sustituyeron</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>la primera fila del tablero parece haber perdido su sangría, y se movió %1 a la derecha para cerrar el muro</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>se movió la primera fila de %1 tableros en total para cerrar sus muros</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>un Sokosmith más reciente escribió este archivo, así que algunos títulos y borradores pueden verse como notas</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>el tablero supera el límite de %1 por %2 casillas</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>el tablero se expande más allá del límite de %1 signos; un tablero tiene como mucho %2 filas y columnas</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>un recuento es 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>un recuento no va seguido de un signo</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>un «(» no se cierra</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>un «)» no cierra ningún grupo</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>los grupos se anidan más allá del límite de %1</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%1 en la columna %2 no es un signo de Sokoban</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%1 en la columna %2 no es muro, suelo ni un átomo conocido</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%1 en la columna %2 está en una esquina, donde solo caben /, + y @</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%1 en la columna %2 está entre dos casillas, donde solo cabe un orden de enlace de 1 a 4</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%1 en la columna %2 está entre dos casillas</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%1 en la columna %2 queda fuera de lo que indica la primera línea: %3 y %4</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n fila</numerusform>
            <numerusform>%n filas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n columna</numerusform>
            <numerusform>%n columnas</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%1 en la columna %2 no está entre los elementos indicados sobre la cuadrícula</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>se esperaba «element», una minúscula distinta de x, un símbolo y sus electrones</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>el símbolo supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>se esperaba el número de filas, columnas y elementos</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>se esperaba un elemento: una letra y sus electrones</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>faltan la fila y la columna del átomo del jugador tras la cuadrícula</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>la casilla del jugador %1 no contiene ningún átomo</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>la línea %1 no es un resultado completo y se omitió</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>la línea %1 está cortada y se omite</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>la línea %1 no es un resultado como los que escribe --json</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>no se puede guardar %1: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>no es un archivo</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>El archivo supera los límites con los que Sokosmith puede abrirlo; divida la colección.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>El formato %1 no puede guardar %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>El formato %1 no puede guardar, del nivel %3, %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>El formato %1 no puede guardar, de los niveles %3, %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>el tablero de %1, y por tanto nada</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>las notas de la colección</translation>
    </message>
    <message>
        <source>title</source>
        <translation>el título</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>las notas</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>las soluciones</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>los modificadores</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>los enlaces dibujados</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>los elementos propios</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>el dibujo irregular</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>los códigos de control del texto</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>los códigos de control de las notas de la colección</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>la leyenda no da ningún signo a %1</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>la leyenda da dos papeles a «%1»</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>la leyenda se adivinó: %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>no se encontró ningún tablero; otras notaciones solo se leen hasta el límite de %1 MiB</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>Juego de PuzzleScript</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>Problema PDDL con su dominio</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>«%1» no está en la leyenda del juego</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>el juego de PuzzleScript no tiene niveles</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>los caminos desde y hacia %1 no encajan en una cuadrícula</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>ningún camino lleva a %1, así que se desconoce su lugar en el tablero</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>no hay ningún átomo en el lugar del jugador que indica esta línea</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>el tablero no válido, y por tanto nada</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>un segundo tablero, y por tanto nada</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>otro archivo tiene ese nombre; muévalo o guarde en otra carpeta</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>es una imagen, que solo leen el taller y la línea de órdenes</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>la imagen tiene %1 por %2 píxeles; el límite es de %3 millones, y %4 por lado</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>el archivo de la imagen está cortado</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>no se encontró ningún nivel de Sokoban en la imagen: hace falta una cuadrícula de baldosas, con muros alrededor de un jugador y tantas cajas como metas</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>la imagen podría leerse de otro modo; compruebe las casillas %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>sobra una caja, así que se supuso una meta bajo el jugador en %1</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>costó distinguir las baldosas; compare el nivel con la imagen</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>tal como se leyó, el nivel no se puede resolver; compárelo con la imagen</translation>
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
        <translation>el tablero tiene %1 filas y %2 columnas, y el límite es %3 de cada</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>falta el jugador</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>hay %1 jugadores, en %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 y más</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n caja</numerusform>
            <numerusform>%n cajas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n meta</numerusform>
            <numerusform>%n metas</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>el nivel tiene %1 y %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>el nivel no tiene cajas ni metas</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>la caja de %1 está separada del jugador por muros</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>la meta de %1 está separada del jugador por muros</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>el jugador puede salir por un hueco del muro en %1</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>todas las cajas están ya en una meta</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>hay %1 átomos; el límite es %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>no hay átomos</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>ningún átomo es del jugador</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>varios átomos son del jugador: %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>el átomo de %1 está sobre un muro o fuera del tablero</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>hay dos átomos en %1</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>el átomo de %1 tiene %2 electrones; un elemento tiene de 0 a %3</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>el enlace de %1 a %2 no une dos átomos vecinos</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>el enlace de %1 a %2 tiene orden %3; el orden va de 1 a %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>el enlace de %1 a %2 está dibujado dos veces</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>los enlaces del átomo de %1 necesitan %2 electrones, pero tiene %3</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>el modificador abajo a la derecha de %1 comparte esquina con otro</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>el modificador abajo a la derecha de %1 no está entre cuatro casillas</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>los átomos tienen %1 electrones, un número impar, así que siempre sobrará uno</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>el nivel está resuelto antes del primer movimiento</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>añadir un muro en %1</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>quitar el muro de %1</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>mover la caja de %1 a %2</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>mover la meta de %1 a %2</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>mover al jugador de %1 a %2</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>mover el átomo de %1 a %2</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>mover el modificador de %1 a %2</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>quitar la caja y la meta de %1</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>quitar el átomo de %1</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>quitar el modificador de %1</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>Una esquina sin meta: una caja aquí no volverá a moverse.</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>Una caja aquí no puede apartarse de este muro, y no hay ninguna meta junto a él.</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>Aun sin otras cajas en medio, una caja aquí no alcanza ninguna meta.</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>Inmóvil en su meta: esta caja no volverá a moverse, lo que no perjudica.</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>Bloqueo: esta caja no alcanza ninguna meta.</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>Bloqueo: muros y otras cajas retienen esta caja fuera de su meta para siempre.</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>Bloqueo: esta caja es de un grupo que alcanza muy pocas metas.</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>El jugador puede llegar aquí sin empujar.</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>La caja seleccionada.</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>La caja seleccionada llega aquí en %n empuje.</numerusform>
            <numerusform>La caja seleccionada llega aquí en %n empujes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>Desde aquí una caja sola alcanza una meta en %n empuje.</numerusform>
            <numerusform>Desde aquí una caja sola alcanza una meta en %n empujes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>Atascado para siempre: %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>El átomo seleccionado.</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>El átomo seleccionado nunca podrá completar aquí sus enlaces: %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>los átomos que pueden encontrarse tienen un número impar de electrones libres.</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>quedan muy pocos átomos con los que enlazarse.</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>los átomos que necesita nunca podrán ponerse a su lado.</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>tiene muy pocos lados libres.</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>las moléculas no forman ninguna figura completa que quepa en el tablero.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Muro</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caja</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Hidrógeno</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Oxígeno</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Nitrógeno</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Carbono</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>Helio</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: %n electrón</numerusform>
            <numerusform>%1: %n electrones</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>Átomo del jugador</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>Átomo del jugador: pulse el átomo que maneja el jugador</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>Enlace: arrastre entre dos átomos, y otra vez para subir su orden</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>Divisor: debilita un enlace que cruza su esquina</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Duplicador</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>Duplicador: refuerza un enlace que cruza su esquina</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Rotador</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>Rotador: dobla una molécula alrededor de su esquina</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>La nota «Weights: %1» debe tener un entero de 0 a %2 para %n caja.</numerusform>
            <numerusform>La nota «Weights: %1» debe tener un entero de 0 a %2 para cada una de las %n cajas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>La nota de pesos se aplicará a las cajas la próxima vez que se abra el archivo.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>carácter %1 de los movimientos: %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>el texto acaba antes de %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 no es %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>esto no es %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>un movimiento (u, d, l o r)</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up, Down, Left o Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>la fila de una caja</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>la columna de una caja</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>hay más de %1 movimientos</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>un recuento debe ser al menos 1</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>este paréntesis no se cierra nunca</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>los paréntesis se anidan más de %1 niveles</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>solo puede saltar una partida al revés, que empieza por «[»</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>una partida al revés solo puede saltar antes del primer tirón</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>los movimientos cambian de jugador, pero un nivel solo tiene uno</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>paso %1 (%2): %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>el jugador choca con el muro de %1</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>el jugador choca con la caja de %1</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>la caja de %1 se empuja contra el muro de %2</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>la caja de %1 se empuja contra la caja de %2</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>no hay ninguna caja en %1</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>el jugador no llega a %1 para empujar la caja de %2</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>la partida al revés empieza en %1, que no es suelo libre dentro de los muros</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>dos átomos compartirían la casilla %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>un enlace se rompería en %1</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>un átomo chocaría con el muro de %1</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 no tiene cajas a las que referir los empujes</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 no se puede jugar al revés</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>El más fuerte que tenemos: una cartera en todos los núcleos</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>Búsqueda en anchura</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>Búsqueda en profundidad</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>Profundización iterativa</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>Búsqueda de coste uniforme</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>Primero el mejor, solo por la heurística</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>Búsqueda A* en grafo</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>Búsqueda A* en árbol: solo evita ciclos</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>A* con profundización iterativa</translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>Búsqueda en haz: conserva los mejores de cada capa</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>Búsqueda en anchura desde la salida y desde las metas</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>Búsqueda en el espacio de rasgos según un orden de colocación</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>Búsqueda en el espacio de rasgos que saca las cajas de las metas</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>Búsqueda en el espacio de rasgos que prefiere pares nuevos de cajas</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>Sin guía</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>Cada caja a su meta más cercana, en filas más columnas</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>Lo mismo, más el número de metas vacías</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>Cada caja a su meta más cercana, en línea recta</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>Cada caja a su meta más cercana, como un rey de ajedrez</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>Cada caja a su meta más cercana, en empujes rodeando los muros</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>La forma más barata de dar a cada caja su propia meta</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>Al átomo más cercano con un electrón libre, en filas más columnas</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>Lo mismo, como un rey de ajedrez</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>Lo mismo, en línea recta</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>Los movimientos antes de que el último átomo pueda haber hallado a sus parejas</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>El número de cajas</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>Cajas en metas</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>Metas sin caja</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>Cajas en casillas desde las que no se alcanza ninguna meta</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>Filas más columnas del jugador a la caja más cercana que no está en una meta</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>Casillas a las que puede andar el jugador</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>Empujes que el jugador puede hacer desde ahí</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>El número de átomos</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>La suma de los órdenes de todos los enlaces</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>Electrones que no están en ningún enlace</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>Átomos con un electrón libre</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>La suma de los recorridos de cada uno de esos átomos a su pareja más cercana</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>Moléculas con un electrón libre, incluidos los átomos sueltos</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>En %1, en el carácter %2: %3.</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>no existe el nombre «%1»; elija entre %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>«%1» no puede ir aquí</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>una fórmula no puede asignar; == compara</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>falta algo, como un paréntesis de cierre</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 recibe otro número de argumentos</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>una fórmula tiene como mucho %1 caracteres</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>La fórmula %1 da %2, pero una estimación debe ser un número de 0 a %3. Sus nombres valían: %4.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>No existe el algoritmo «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>No existe el algoritmo «%1» para %2. Elija entre %3.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>No existe la heurística «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>No existe la heurística «%1» para %2. Elija entre %3.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>No existe la métrica «%1».</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>El límite de tiempo debe ser mayor que 0 segundos.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>El número de hilos debe ir de 1 a %1, o ser 0 para todos los núcleos.</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>La bonificación por colocar debe ir de 0 a %1.</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>La tasa de revisión debe ir del 0 al 100 por ciento.</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>El peso debe ir de 0 a %1.</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>La anchura del haz debe ir de 1 a %1.</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>Una búsqueda ponderada no puede demostrar que una solución es óptima.</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>Una fórmula puede sobrestimar, así que no puede demostrar que una solución es óptima.</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 no es una búsqueda de manual y no se puede trazar. Elija entre %2.</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>Una auditoría compara empujes, movimientos o coste.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 no puede demostrar que una solución es óptima.</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 puede sobrestimar, así que no puede demostrar que una solución es óptima.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>%1 no puede demostrar que una solución es óptima con bonificación por colocar o con menos revisiones.</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>Las soluciones de %1 solo se miden en movimientos.</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 solo cuenta pasos de un %2, así que no puede demostrar que una solución es óptima en %3. Use ucs, astar o auto.</translation>
    </message>
    <message>
        <source>push</source>
        <translation>empuje</translation>
    </message>
    <message>
        <source>move</source>
        <translation>movimiento</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>empujes</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>movimientos</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>empujes-movimientos</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>movimientos-empujes</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coste</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>Los movimientos no resuelven el nivel.</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>Ninguna posición del haz tenía salida. Uno más ancho quizá halle una solución.</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>Un camino creció demasiado para contarlo.</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>La solución hallada tiene más de %1 movimientos.</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>Error interno: la solución de la búsqueda no se reproduce.</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>dos posiciones distintas tenían la misma clave de 64 bits</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>No se pudo iniciar la orden: %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>El programa se cerró de golpe.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>El programa terminó con el estado %1.</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>El programa escribió más de %1 MiB sin ninguna solución, y se terminó.</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>La salida del programa no contiene movimientos.</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 Su salida de error acaba así: %2</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>contiene niveles, que se perderían</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>contiene resultados, que se perderían</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>contiene algo que no son resultados, y se perdería</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>otro programa ha cambiado %1 mientras tanto</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>añadir una caja sobre una meta en %1</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>añadir un átomo de %1 en %2</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>añadir un divisor en %1</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>añadir un duplicador en %1</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>añadir un rotador en %1</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>El número %1 sobre el tablero puede ser su título o el peso de su caja. Ponga al nivel la nota «Weights: %1» o «Weights: 0».</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>La solución tiene un enlace disputado, así que depende de un orden de enlace supuesto.</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>Esto depende de un orden de enlace supuesto: la búsqueda encontró enlaces disputados, que el juego original puede decidir de otro modo.</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>Esto solo vale para el juego sin enlaces disputados, que la búsqueda evitó.</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>no se puede determinar el tamaño de sus baldosas: un aspecto tiene al menos cuatro filas y columnas de baldosas cuadradas, pero ninguna cuadrícula así encaja en esta imagen de %1 por %2 píxeles</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>es un archivo binario; si es UTF-16 sin marca de orden de bytes, indique su codificación</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>el archivo no es Unicode y no se puede determinar su página de códigos; indique su codificación</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>el XML no está bien formado: %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>el archivo no es Unicode y se leyó como %1; si los títulos se ven mal, indique su codificación</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>la leyenda se ha supuesto, porque cualquier otra hace irresolubles varios niveles: %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>esto tiene forma de tablero, pero nada dice qué significan sus signos</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>«%1» no es PAPEL=SIGNO ni un dialecto; los papeles son %2, y los dialectos, %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>la leyenda se tomó de la clave de la línea %1: %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>los signos se leyeron como los de %1: %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>el tablero no tiene muro exterior, así que su borde se tomó como muro</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>las minúsculas y las mayúsculas se tomaron como los mismos signos</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>las cuadrículas del mismo tamaño se tomaron como capas de un nivel</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>los pares de números se leyeron como columna y luego fila</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>los pares de números se leyeron como fila y luego columna</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>la leyenda no dice qué significa «%1»</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>al tablero parece faltarle el jugador; si se guarda aparte, dibújelo en el tablero</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>ninguna leyenda forma un nivel de Sokoban con los signos %1; indique una que los nombre todos</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>las reglas del juego no son exactamente las de Sokoban</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>el objetivo no es el de Sokoban, que es cada caja en cualquier meta</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1, así que ningún veredicto valdría; la ventana y convert aún pueden tomar sus tableros</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1; los tableros se tomaron como Sokoban normal, así que un veredicto puede no valer para el original</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>este mapa de Tiled no se puede leer: debe ser ortogonal y finito, con capas completas en CSV o base64 y sin zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>caja o jugador que empieza en una meta</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>no se puede descomprimir el archivo: %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>el archivo descomprimido supera el límite de %1 MiB o %2 ficheros</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>ningún fichero del archivo contiene un nivel</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>%1, en el archivo: %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>no se leyó ningún nivel de estos ficheros del archivo: %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>no se puede descodificar la imagen: está dañada o no es PNG, JPEG, GIF, WebP ni BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>la imagen admite varias lecturas, o sus casillas apenas se distinguen; ábrala en la ventana para revisar y corregir la lectura</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>el aspecto de las casillas dejaba dudas, así que se tomó la lectura que tiene solución; compárela con la imagen</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>esto parece un mapa de Tiled, pero no es JSON válido</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>Dialecto de Sokoban</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>«%1» contiene algo que no es un par de números enteros</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>Casilla muerta: desde aquí esta caja no llega a ninguna meta.</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>Bloqueo: cajas y muros se sujetan entre sí, y una caja ya no podrá moverse.</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>Corral: estas cajas cercan suelo que el jugador necesita y no se pueden abrir.</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>Faltan metas: estas cajas no pueden llegar cada una a una meta propia.</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>El camino es difícil de adivinar: lo que parece mejor rara vez lleva a una solución más corta.</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>la caja de %1 se mueve</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>la caja de %1 termina en %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>una caja pasa por %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>el jugador pasa por %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>la meta de %1 se llena antes que la de %2</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>al menos %n empuje</numerusform>
            <numerusform>al menos %n empujes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>al menos %n movimiento</numerusform>
            <numerusform>al menos %n movimientos</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>el modificador de %1 actúa</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>los átomos de %1 y %2 acaban enlazados</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>esto no es un requisito; escribe uno como &apos;box 2,3 moves&apos; o &apos;at least 12 pushes&apos;</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>este requisito es del otro juego</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>no hay suelo en %1</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>no hay ninguna meta en %1</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>no hay ningún átomo en %1</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>no hay ningún modificador en %1</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>nombra %1 dos veces</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>No se puede jugar: %1.</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>No se puede resolver.</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>No se puede resolver con el orden de enlace supuesto.</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>No se conoce solución, y la búsqueda llegó a su límite.</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>Tiene un atajo: una solución evita el requisito «%1».</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>El requisito «%1» no está demostrado: la búsqueda llegó a su límite.</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>El requisito «%1» no encaja: %2.</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>Hay un atajo: su longitud es %1, y la de la solución prevista, %2.</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>La solución guardada %1 no lo resuelve.</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>Su solución depende de un enlace disputado, así que el juego original puede diferir.</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>Es igual que el nivel %1.</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>No tiene título.</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>La dificultad estimada salta a %1, desde %2 como máximo justo antes.</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 lo resolvió. Intentos: %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 lo resolvió con ayuda. Intentos: %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 lo dejó en el movimiento %2. Intentos: %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 halló un atajo que evita el requisito «%2».</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 halló un atajo: su longitud es %2, y la de su solución, %3.</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>Los movimientos de %1 ya no encajan en el tablero.</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>«%1» no es una ejecución. Escriba ALGORITMO[:HEURÍSTICA] y sus opciones, como en astar:manhattan weight=2.</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>Una ejecución no tiene la opción «%1». Tiene %2.</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 admite %2, no «%3».</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un número de %1 a %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 no usa %2.</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>Eso da más de %1 ejecuciones.</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>El archivo no es un experimento de Sokosmith, o no es JSON válido.</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>El experimento es de una versión posterior de Sokosmith.</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>«%1» del experimento es desconocido o tiene un valor no admitido.</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 no contiene carpetas. Cada entrega necesita la suya.</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1, %2. Por nivel: %3.</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 Salvo que una ejecución diga otra cosa: %2.</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>La respuesta del programa no se entendió como movimientos: «%1».</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>El programa usó más de %1 MiB y se terminó.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>El programa dice que el nivel es imposible, pero tiene solución.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>El programa dice que el nivel es imposible, lo que no se decidió a tiempo.</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>Los movimientos resuelven el nivel, pero cuestan %1 y no %2, como dice el programa.</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>Este nivel no puede entregarse como %1.</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>El programa no respondió en %1 ms. Debe imprimir una línea por tablero y vaciar el búfer.</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>El programa respondió «%1» donde va un número de 0 en adelante.</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>La heurística falló en este tablero:
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>El intervalo de longitudes debe empezar en 1 o más, y no terminar antes de empezar.</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>El número del fragmento debe estar entre 1 y el número de fragmentos.</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>No hay más niveles así: se probaron todos.</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>%1 intentos seguidos no dieron ningún nivel nuevo, aunque puede haber más. Prueba otro tamaño o longitud.</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1 (No se pudo saber dentro de los límites si un movimiento fue fatal.)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 empuje</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n empuje</numerusform>
            <numerusform>%n empujes</numerusform>
        </translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 movimiento</translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n movimiento</numerusform>
            <numerusform>%n movimientos</numerusform>
        </translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>El nivel aún no es válido. Vea sus problemas.</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>El nivel no se puede resolver.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>Se desconoce: la búsqueda llegó a su límite.</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>El nivel se puede resolver.</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>Se desconoce si bastarían menos.</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>Solución más corta entonces: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>Solución más corta entonces: como mucho %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>Con 50, se rinde cerca de la mitad de quienes lo intentan.</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>La estimación no está ajustada: no hay datos de jugadores de este juego.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>Mínimo de empujes: %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>Mínimo de movimientos: %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>Solución hallada: %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>Cambios de caja: %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>Movimientos que cambian un enlace: %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>Primeros empujes fatales: %1 de %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>Primeros movimientos fatales: %1 de %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>Primeros pasos sin determinar: %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>Soluciones más cortas: al menos %1</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>Soluciones más cortas: %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>Hay un atajo: la solución guardada necesita %1.</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>La solución guardada es la única más corta.</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>La solución guardada es una de varias más cortas.</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>Posiciones exploradas: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>irresoluble</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>igual de larga</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>más larga en %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>más corta en %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>resoluble en %1</translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>irresoluble según el orden de enlace supuesto</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>resoluble en %1 como mucho</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>Esta caja se mueve</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>Esta caja termina en esa meta</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>Una caja pasa por esta casilla</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>El jugador pasa por esta casilla</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>Esta meta se llena antes que esa</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>Al menos tantos empujes…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>Al menos tantos movimientos…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>Este modificador actúa</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>Estos dos átomos se enlazan</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>Haz clic en la casilla.</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>Haz clic en la caja.</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>Haz clic en su meta.</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>Haz clic en la meta que se llena primero.</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>Haz clic en la meta que se llena después.</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>Haz clic en un átomo.</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>Haz clic en el otro átomo.</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>Haz clic en el modificador.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>Se cumple, según el orden de enlace supuesto</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Se cumple</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>Con atajo, por un enlace disputado</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>Con atajo: una solución lo evita</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>Cerrar esta respuesta</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>Todo el espacio de estados. Posiciones: %1, de las que %2 se pueden resolver.</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>Una parte del espacio de estados. Posiciones: %1, de las que %2 tienen un coste conocido.</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>Coste real: %1.</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>Admisible en este nivel: nunca sobrestima.</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>No se halló ninguna sobrestimación, lo que no demuestra nada.</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>No es consistente: un paso que cuesta %1 lleva la estimación de %2 a %3.</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>No se halló ningún paso inconsistente, lo que no demuestra nada.</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>Consistente en este nivel: ningún paso la baja más de lo que cuesta.</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>No es consistente, ya que sobrestima.</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>&amp;Auditar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>Abrir &amp;como nivel</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>Juzgar por las posiciones vistas hasta ahora</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>Elija un algoritmo que use una heurística, como astar.</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>La auditoría calcula el coste real de cada posición y compara con él la heurística.</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>Explorando el espacio de estados…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contraejemplo</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>Las estimaciones llegan al %1 % de él.</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>No admisible: una estimación es %1 donde el coste real es %2.</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>Posiciones con estimación %1 y coste real %2: %3. Esta es una.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>Coste real</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Estimación</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>Estimación frente a coste real. Un punto mayor son más posiciones, y uno sobre la línea sobrestima. Pulse un punto para ver una</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>Tablero</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>%1 necesarios</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 hallados</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>El final</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>Un paso</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>Una profundidad</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>Una cota nueva</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>Un hijo podado</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>La posición del tablero</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>Dónde se detiene la reproducción. Para una posición, juegue el nivel hasta ella en la ventana principal</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>El paso o la profundidad</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>&amp;Saltar ahí</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>&amp;Parar en:</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>&amp;Ordenar por dificultad</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>Ordenar la colección por la dificultad estimada de cada nivel</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>Buscar niveles iguales en todas las colecciones abiertas</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Ordenar niveles</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>Estimando la dificultad de cada nivel…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>Ordenados por dificultad estimada. Los niveles sin estimación van al final.</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>Comparando niveles…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>Grupo %1: %2 en %3</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>No hay dos niveles iguales en las colecciones abiertas.</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>Los niveles de un grupo son iguales, salvo por giros, reflejos, adornos y la salida del jugador.</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>Buscar dupl&amp;icados</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Totales</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Ejecutar</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>Detener y conservar los resultados obtenidos</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>&amp;Abrir resultados…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>Mostrar archivos de resultados como tabla</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>Guardar la tabla o el gráfico</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Detener y cerrar</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>Tabla como %1…</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>Informe como HTML…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>Gráfico como %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>No hay ningún nivel con el que comparar.</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Abrir resultados</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>Archivos de resultados (*.jsonl);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparación</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>Com&amp;parar…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>Hacer competir a los algoritmos</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>A&amp;brir resultados…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>Resultados de tableros que han cambiado desde entonces: %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>Resultados de una versión anterior, que no indican tablero: %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>La tabla tiene resultados sin exportar.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Añadir a ellos</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Descartarlos</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>Elija niveles y ejecuciones, o abra un experimento, y ejecute.</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>Por nivel</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>Dar cada nivel a cada ejecución, una búsqueda por núcleo</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>Una carpeta para las notas</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>Calificaciones y páginas…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>La medida por nivel como %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>En marcha: %1</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marcha</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Empujes</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Movimientos</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Expandidos</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generados</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1 (disputado)</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>Sobran %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>Niveles decididos</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Nodos expandidos</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Límite alcanzado</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>El nivel actual</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Todos los niveles</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>Un intervalo de niveles</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>El primer nivel</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>El último nivel</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>&amp;Niveles</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>Los niveles del experimento</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>Experimen&amp;to</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>Abrir experimento</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>Experimentos (*.json);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>experimento</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>Este experimento ejecuta estos comandos, que pueden hacer todo lo que usted:</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>Confío en ellos</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Expandidos</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Generados</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>Nodos por segundo</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Podado: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>Dificultad estimada</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Soltar niveles</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Cambiar título</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Cambiar notas</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Eliminar niveles</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Mover niveles</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>Añadir soluciones</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>Un tablero tiene como mucho %1 filas y %1 columnas.</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>Esta colección es de solo lectura. Guarde una copia para editarla.</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>Muévase con las flechas; Espacio termina y Esc cancela.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>Nuevo elemento</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>Una o dos letras</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>Electrones</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>Ese símbolo ya se usa.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>Copiar al portapapeles</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Niveles…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>Escribir este nivel o todos en cualquier formato</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>Exportar niveles</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>&amp;Soluciones…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>Escribir o copiar soluciones en cualquier notación</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>Exportar soluciones</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Imagen…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>Guardar este nivel como PNG, SVG o PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exportar imagen</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>&amp;Animación o viñetas…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>Mostrar la solución de este nivel como GIF o en una serie de imágenes</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>Exportar animación o viñetas</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>&amp;Página web jugable…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>Un archivo que permite jugar estos niveles en cualquier navegador, para enviarlo a un amigo</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>Exportar página web jugable</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>&amp;Hoja para imprimir…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>Disponer toda la colección en las páginas de un PDF</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>Exportar hoja para imprimir</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>Con el aspecto</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>El recorrido de la solución</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>Casillas tabú: muertas</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>Casillas tabú: esquinas</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>Zona accesible</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>Distancia en empujes</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>Piezas atascadas</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Formato:</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>Tamaño de casilla:</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>Título y autor</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Colores oscuros</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>Tamaño: %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>Aún no hay una solución válida.</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>Viñetas como %1</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animado</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>Columnas:</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>Una animación tiene como mucho %1 movimientos. Optimice antes la solución.</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Movimientos: %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>Niveles:</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>Este nivel</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Todos los niveles</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>Niveles omitidos por no ser jugables: %1</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Papel:</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Carta (EE. UU.)</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>Con soluciones</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>Comprimido por repeticiones</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>Este formato no puede guardarlo todo:</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 se guarda al lado.</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>Notación:</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>Letras LURD</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>Acciones en palabras</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>Macro: cada empuje</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>Rotas o sin terminar, y omitidas: %1</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 es el archivo de la propia colección. Elija otro para no perder nada.</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Los niveles seleccionados</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>Con borradores</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>Con notas privadas</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>Con requisitos e ideas</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>Con direcciones de correo</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>Borradores omitidos: %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>Pistas y soluciones a petición</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>¿Guardar los cambios en %1?</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Guardar copia…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 tiene %n partida en curso, que se perderá si no se guarda con él.</numerusform>
            <numerusform>%1 tiene %n partidas en curso, que se perderán si no se guardan con él.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>Guardar con las partidas</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>Guardar partidas</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Partida guardada</translation>
    </message>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>No se pudo abrir %1.
%2</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recargar</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>Elegir codificación…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 es de solo lectura.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Otro programa ha cambiado %1 desde que se abrió.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-copia</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Sin memoria</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>El formato de %1 no puede guardarlo todo:
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>Guardar como .bond…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Guardar de todos modos</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>No se guardó nada, y el archivo anterior sigue como estaba.
%1</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>Ya no existe: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>Niveles (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>Volver a leer el archivo con esta codificación. Al guardar siempre se escribe UTF-8.</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>Puede que las letras de %1 se hayan leído mal, y guardar encima las estropearía. ¿Se ven bien sus títulos y notas?</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>Se ven bien</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 se guardó como UTF-8. Sus bytes anteriores se conservan en %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>Niveles comprobados: %1 de %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>La comprobación no halló nada.</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>Hallazgos: %1. Pulse uno para ir allí.</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>Pegue los resultados que sus probadores copian de la página web.</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>Probadores: %1. Pulse una línea para ver los movimientos.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>En el carácter %1: %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>Niveles generados</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>&amp;Generar niveles…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>Crear niveles nuevos, cada uno con su solución</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Generar</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>Añadir a la colección</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>Añadir los niveles seleccionados a la colección actual</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>Escriba los átomos como H, O, N, C o He, separados por espacios.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semilla %1</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>Hechos %1 de %2, con la semilla %3.</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>Añadir niveles generados</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>Aún se puede resolver. Pregunte otra vez para ver por dónde seguir.</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Ya no se puede resolver. Pregunte otra vez para ver dónde estuvo el fallo.</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>No se halló ninguna solución desde aquí. Pregunte otra vez para ver hasta dónde la hay.</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>La pieza rodeada es la siguiente. Pregunte otra vez para ver el movimiento.</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>No se podía resolver ni desde el principio.</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>Tampoco se halló una solución desde el principio.</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>El movimiento %1 lo echó a perder. Pregunte otra vez para volver a antes de él.</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>Aún se podía resolver tras el movimiento %1. Pregunte otra vez para volver ahí.</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Según el orden de enlace supuesto, ya no se puede resolver. Pregunte otra vez para ver dónde estuvo el fallo.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>Restaurar versión</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>La idea de este nivel, con tus palabras</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Idea</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>Añadir un requisito</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>Indicar qué debe hacer toda solución y buscar cada forma de evitarlo</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>Añadir un re&amp;quisito</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>Requisitos</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>Anillos numerados sobre lo que nombra cada requisito</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>Quitar este requisito</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>Ver el atajo</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>Reproducir la solución que evita este requisito</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Arreglar…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>Listar los cambios sueltos con los que se cumple este requisito</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>La solución prevista ya no funciona.</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>Una solución con %1 mejora los %2 previstos.</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>Otra solución distinta es tan corta como la prevista.</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Prevista</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>La otra</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>Reproducir ambas desde donde se separan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>Sin memoria</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Error interno: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>La mejor hallada</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>Resolver</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>Optimizar empujes</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>Optimizar movimientos</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>Optimizar líneas de caja</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>Optimizar cambios de caja</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>demostrada óptima</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Sin mejora</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>Ya estaba resuelto</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>No hay solución de partida</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminada</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>En pausa; quedan %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>En curso; quedan %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>En espera; quedan %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>Resueltos: %1. Irresolubles: %2. Sin decidir o no válidos: %3.</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>Mejorados: %1 de %2.</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>En total, %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tareas</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>Se conserva lo que la tarea ha encontrado</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Qué hacer</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>Esta colección</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Los niveles seleccionados</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Toda la biblioteca</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>Un nivel que los agote recibe %1 veces más en una segunda pasada</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>Segundos por nivel</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>La biblioteca está vacía. Archivo ▸ Biblioteca le añade carpetas.</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Abra o dibuje antes un nivel.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>Una tarea sigue mientras editas y juegas, y tras reiniciar.</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>Resolver u optimizar muchos niveles en segundo plano</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tareas…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, con un enlace disputado</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>Laboratorio de búsqueda</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Observar</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Abra o dibuje antes un nivel.</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>&amp;Laboratorio de búsqueda…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>Seguir una búsqueda paso a paso y probar una heurística propia</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>En paralelo</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>Árbol más pequeño</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>Árbol más grande</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>Texto grande</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>¿Qué nivel es?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>Lectura &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>&amp;Leyenda:</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>Los signos no aclaran qué es cada cosa. Elija una lectura o escriba la leyenda.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>¿Por &amp;qué es irresoluble?</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>¿Por qué no sale?</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>&amp;Hacerlo más difícil</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>Dificultar</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>Listar los cambios sueltos que más alargan la solución más corta</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>¿Y &amp;si…?</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>¿Y si…?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>¿Qué &amp;dificultad tiene?</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>¿Dificultad?</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>Pulse un cambio para hacerlo.</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>Solución más corta ahora: %1</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>No sobra nada.</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>Pieza que sobra</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>Cambios hechos, que se deshacen de una vez: %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>Dificultad estimada: %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>Esta colección es de solo lectura.</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>Quitar una pared, mover una pieza una casilla, o añadir o quitar una pieza no lo hace resoluble.</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>¿Qué te &amp;obliga a hacer?</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>¿Qué debo hacer?</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>Buscar lo que hace toda solución, primero lo menos esperado</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>Mostrar qué pasa al añadir o quitar cada muro, y qué sobra</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>Estimar su dificultad o decir por qué no tiene solución</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>&amp;Esfuerzo</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>Hasta %1 s por búsqueda</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>Una pregunta requiere una búsqueda por casilla, cambio o requisito</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>Solo se prueban las casillas seleccionadas.</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>Sin decidir: %1. Diseño ▸ Esfuerzo da más tiempo.</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>No se probó nada que no se vea de un vistazo.</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>Toda solución hace esto, primero lo menos esperado. Haz clic en uno para conservarlo como requisito.</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>Para que se cumpla que %1:</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>Ningún cambio suelto lo logra y conserva la solución prevista.</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>Cada casilla muestra cómo cambia la solución más corta al añadir o quitar su muro. El suelo con = sobra, igual que una pieza con anillo.</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>Quitar lo que sobra</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>Quitar lo que sobra</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>Probar muchos cambios a la vez…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>Solución más corta ahora: %1 como mucho. Tras estos cambios solo se hallaron más largas.</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>Ningún cambio suelto la alarga.</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>La solución más corta no está demostrada, así que no se sabe si algo sobra. Poner muros en torno a la mejor conocida podría impedir otra más corta.</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>Conservar solo la mejor solución conocida</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>La búsqueda se detuvo porque el tablero cambió.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>La mejor hallada</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Optimizando…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>No se halló una solución más corta.</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>Jugar ▸ Reproducir solución muestra lo hallado.</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>Pulida de %1 a %2.</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>Pulir solución</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>La búsqueda se detuvo porque salió de su nivel.</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>Aún optimizando %1…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 tiene ahora una solución más corta.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>Cajas: %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>Átomos: %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>Probadores: %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Dificultad: %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>Buscar un nivel en todas tus colecciones</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>No válido</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Irresoluble</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>Resoluble</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Resuelto por ti</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>Leyendo el archivo %1 de %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>Archivos que no se pudieron leer: %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>No se puede indexar la biblioteca: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Movimientos</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Empujes</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>Abrir este nivel</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>Carpetas y archivos comprimidos</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Añadir carpeta…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>Añadir archivos…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Quitar de la biblioteca</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>Los archivos se quedan donde están, y tus récords también</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>Este nivel no está en la biblioteca, pero lo has resuelto.</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>Este nivel no está en la biblioteca, y no lo has resuelto.</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>Ningún nivel empieza en esta posición. Niveles con el mismo suelo: %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>Añade las carpetas y los archivos que contienen tus niveles. No se copia ni se mueve nada.</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>Niveles: %1. Se muestran los primeros %2.</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>Niveles: %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Biblioteca…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>Has resuelto este nivel.</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>No has resuelto este nivel.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>&amp;Bloquear casillas</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>Pulse las casillas que el generador no debe tocar</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>Bloqueada: el generador no la toca</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>El idioma, la apariencia y lo que ocurre al iniciar</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>&amp;Tema oscuro</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>Cambiar entre la apariencia clara y la oscura</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>Mostrar la ventana en este idioma</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Ratón y teclas</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>Cómo dibujar con el ratón y el teclado</translation>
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
        <translation>Botón izquierdo: usar la herramienta
Botón derecho: borrar
Botón central: desplazar
Rueda: ampliar

Flechas: mover el cursor
Espacio: usar la herramienta en el cursor
Mayús y flechas: arrastrar
Supr: borrar
Esc: cancelar

Los menús muestran las demás teclas.</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>&amp;Acerca de Sokosmith</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>La versión y la licencia</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
Un taller para dibujar y resolver niveles de Sokoban y Sokobond.

Software libre bajo la Licencia Pública General de GNU, versión 3.
Los niveles de ejemplo y las traducciones están hechos por una máquina.</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>¡Bienvenido! Las rayas marcan las casillas desde las que una caja nunca llega a una meta.</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>Jugar este nivel</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>Dibujar un nivel</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir un archivo…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>Leer sobre el panel en uso (en inglés)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Límite alcanzado</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Nodos expandidos</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>Memoria en MiB</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>Añadir un requisito</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>Toda solución tiene al menos estos empujes:</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>Toda solución tiene al menos estos movimientos:</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc cancela.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>El nodo seleccionado</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>Nodo</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>Lista abierta: %1; se muestran los %2 primeros</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>Lista abierta: %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Hijos</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>Hijos de %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>Hay más mensajes después de este</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>Algoritmo:</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>Cómo buscar</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>Buscar:</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>Cualquier solución, o una que se demuestre la más corta</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Paso:</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>Qué es un paso de la búsqueda</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>Un empuje</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>Un movimiento</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>Poda:</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>Qué posiciones muertas descartar</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>Casillas tabú</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>Bonificación:</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>Se resta del coste por cada caja en una meta</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>Revisión:</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>Con qué frecuencia se busca un camino más barato a un estado repetido</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Semilla:</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>Evitar enlaces disputados</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>No hacer ningún movimiento en el que importe el orden de enlace</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>Heurística:</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>Cómo estimar la distancia a la solución</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Fórmula:</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>Por ejemplo, 2 * manhattan + open_goals. Se sugieren nombres al escribir</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Peso:</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>Por cuánto se multiplica la heurística</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Anchura:</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>Cuántas posiciones de cada capa se conservan</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>Tiempo máx.:</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>El máximo para un nivel</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>Memoria máx.:</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>El máximo para una búsqueda. Automático: la mitad de la memoria, repartida en un lote</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>Hilos:</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>En cuántos núcleos buscar</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Todos los núcleos</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Una fórmula</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>Puede sobrestimar.</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>Cualquier solución</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>Decide las elecciones aleatorias de la búsqueda</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Tabla:</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>Cuántas posiciones recuerda. Con 0 solo guarda su camino</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Orden:</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>Lee tableros, cada uno acabado en una línea vacía, e imprime un número por cada uno</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>Un programa</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>Escriba su comando y pulse Intro.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>Vista del pa&amp;quete…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>Ver todos los niveles a la vez, comprobarlos y leer los resultados de los probadores</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>Vista del paquete</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>Lugar en el paquete</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>Cajas o átomos</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Empujes</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Movimientos</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Dificultad</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>Conservar este orden</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Ordenar niveles</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Las exportaciones omiten los borradores</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Ordenar por</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Pegar resultados</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Comprobación</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>Probadores</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>El portapapeles no contiene resultados de la página web.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>Bloquear paneles</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>Desbloquee los paneles para arrastrarlos por su barra de título</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Restablecer disposición</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>Devolver los paneles a su sitio inicial</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>Donde se separan</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>Solo difieren en el orden y en los paseos.</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>Se separan al principio.</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>Se separan tras el empuje %1, que se muestra.</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>Se separan tras el movimiento %1, que se muestra.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>&amp;Solo esta baldosa</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>Nivel a partir de una imagen</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>&amp;Baldosa en píxeles:</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>Para corregir una baldosa, púlsela y diga qué es. Arrastre la cuadrícula para moverla, o un tirador azul para estirarla.</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>&amp;Muro</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>S&amp;uelo</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>M&amp;eta</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Caja</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>Ca&amp;ja en meta</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>Ju&amp;gador</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>Juga&amp;dor en meta</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>Compruebe las baldosas con interrogación.</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>Ninguna baldosa es dudosa.</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>&amp;Usar este nivel</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Imagen</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>Mov. %1 de %2</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>Tirones: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Empujes: %1</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>Su mínimo de movimientos: %1; de empujes: %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>Su mínimo de movimientos: %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>Esta posición está muerta: ya no se puede resolver.</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>Resuelto, con un enlace disputado.</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>Enlace disputado: el juego original quizá enlace otros átomos.</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>¡Resuelto!</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Espacio inicia la reproducción. Mueva para tomar el control.</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>Las flechas tiran, Mayús se aleja. Pulse el suelo para empezar ahí.</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>Use las flechas, pulse para andar o arrastre una caja.</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>Use las flechas o pulse para andar.</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>Aún se puede resolver.</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Aún no se sabe</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>Según el orden de enlace supuesto, esta posición está muerta.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>La caja se puede traer aquí.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>Su partida se conserva. Vuelva a jugar para continuarla.</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>Es una nueva marca personal.</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>El nivel ha cambiado. Fin reproduce %n movimiento de su partida que aún vale.</numerusform>
            <numerusform>El nivel ha cambiado. Fin reproduce los %n movimientos de su partida que aún valen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>Su partida sigue donde la dejó. Inicio vuelve al principio.</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>Este nivel tiene otra partida en curso. Jugar ▸ Cambiar de partida lleva a ella.</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Partida guardada</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>Su partida anterior es ahora una partida guardada, en el panel Soluciones.</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>Estos movimientos no se pueden leer.</translation>
    </message>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>El paso %1 no es legal, así que la reproducción acaba antes.</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>Este nivel no se puede jugar hasta corregir sus problemas.</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Jugada</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>No hay solución desde aquí. Deshaga antes algunos movimientos.</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>No se halló ninguna solución desde aquí.</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>Este nivel no se puede jugar. Esc vuelve a la edición.</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>El juego ha terminado, porque este nivel está vacío.</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>El portapapeles no contiene movimientos que valgan para este nivel.</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Pegada</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>¿Añadir el nivel más pequeño que resuelven estos movimientos?</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Añadir nivel</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>El portapapeles no tiene movimientos que encajen en esta posición.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>El archivo con su progreso estaba dañado, y puede haberse perdido parte. Registros rescatados: %1. El archivo anterior se conserva como %2.</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>Su progreso no se está guardando: %1 es de una versión posterior de Sokosmith.</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>Su progreso no se está guardando en %1: %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Tu mejor solución</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>Reabrir los últimos archivos al iniciar</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Todos los niveles</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>El nivel de la fila elegida</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>Llenar la sala dibujada</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Fácil</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Difícil</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Juego</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>El juego de los niveles nuevos</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Dificultad</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>Qué longitud de solución buscar</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>Como mucho, con los muros exteriores</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>Cajas o átomos en cada nivel</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Átomos</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>Los símbolos de los átomos de cada nivel; vacío para cualesquiera</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>Cuántos niveles crear</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>La misma semilla da los mismos niveles. Auto toma una nueva cada vez</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Duplicador</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Rotador</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>Poner este modificador en cada nivel de Sokobond</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>Conservar el muro exterior del nivel actual y sus casillas bloqueadas</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>Dibuje antes una sala con un muro cerrado.</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>Solo se puede bloquear un jugador.</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>Hay muy poco suelo sin bloquear para las piezas.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>Los átomos tienen un número impar de electrones.</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Un nivel de Sokobond necesita de 2 a %1 átomos.</translation>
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
        <translation>La mejor hallada</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>De %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Out of memory</source>
        <translation>Sin memoria</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>El autoguardado no funciona, así que guarde a menudo. %1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith no se cerró bien. Su trabajo sin guardar está de vuelta: guárdelo, o ciérrelo para descartarlo.</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>No se pudo recuperar %1.
%2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>La otra búsqueda. Elija una o escríbala, como astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>La ejecución elegida como texto. Una lista como weight=1,2,3 da una ejecución por valor</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>Ejec&amp;uciones</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>Aña&amp;dir</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>Añadir una copia de la ejecución elegida, para cambiarla abajo</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>Añadir &amp;un programa propio</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>mío</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>Hacer competir a un solucionador escrito por usted</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>Cali&amp;ficar una clase…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>La carpeta con una carpeta por entrega</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nombre:</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Orden:</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>Cómo recibe el nivel: como filas, como su archivo original o en un formato</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>Entrega:</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>El shell lo ejecuta con el nivel en la entrada estándar y en el archivo {}. Esto no es un entorno aislado.</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>Cada programa necesita un nombre y una orden.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>Título, autor o colección</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>¿Qué nivel es el tablero o la captura del portapapeles, y lo he resuelto?</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>Resuelto o no</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Resuelto por ti</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>No resuelto por ti</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>Sin solución conocida</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>Cajas o átomos de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>Tamaño hasta</translation>
    </message>
    <message>
        <source>any</source>
        <translation>cualquiera</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>Mostrar todos los niveles</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>Buscar el nivel pegado</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>No hay ningún nivel en el portapapeles.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>Elija una fila terminada. Para un archivo de resultados, abra antes sus niveles.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>Sin comprobar: reproducirla lleva demasiado</translation>
    </message>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>Rota: el nivel no es válido</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>Rota: el paso %1 no es legal</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>Rota: los movimientos no se pueden leer</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n tirón al revés</numerusform>
            <numerusform>%n tirones al revés</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, con un enlace disputado</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>Sin terminar: %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>Rota: no resuelve el nivel</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solución %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Renombrar solución</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Eliminar solución</translation>
    </message>
    <message>
        <source>intended</source>
        <translation>prevista</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>La mejor en movimientos</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>La mejor en empujes</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>Copiar &amp;solución</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>Copiar los movimientos de la solución elegida</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>P&amp;egar solución</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>Añadir los movimientos del portapapeles, en cualquier notación</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>El&amp;iminar solución</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>Quitar del nivel la solución elegida</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Soluciones</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>Haga doble clic en una solución para reproducirla.</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>Las soluciones que juegue o halle se guardan aquí, con el nivel.</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>Solución previs&amp;ta</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>Marcar la solución elegida como la que tienes en mente</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>Marcar la solución prevista</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>Dos lado a lado</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>Reproducir dos soluciones seleccionadas desde donde se separan</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Prevista</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>Mejor posición hasta ahora</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>Resolver busca en este nivel y reproduce lo que halla.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>Mostrar las opciones y los contadores de la búsqueda</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>Los valores h y f del nodo que expande cada paso</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>Detener y conservar lo hallado hasta ahora</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>Decididos</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Puesto</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>En un límite</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Demasiado largas</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Nodos</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>Correctas</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Más cortas</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Exceso</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Erróneas</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Falló</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>Niveles: %1. El exceso es la longitud por encima de la mínima demostrada.</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>Los nodos y el tiempo son de los niveles que decidieron todas las ejecuciones: %1 de %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>Ir al principio</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>Un movimiento atrás</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Un paso atrás</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>Un movimiento adelante</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Un paso adelante</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Ir al final</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>Arrastre hasta cualquier movimiento</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>Arrastre hasta cualquier paso</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n mov./s</numerusform>
            <numerusform>%n mov./s</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n paso/s</numerusform>
            <numerusform>%n pasos/s</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>expandido</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierto</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>camino más barato</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solución</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>duplicado</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>podado</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>sobre la cota</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>plegados</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>Árbol de búsqueda</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>Ningún paso posterior de la grabación cumple el punto de parada.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>árbol</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>Grabación como página web…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>Árbol como %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>Pesos de las cajas</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>Pulse una caja y escriba su peso. Un movimiento cuesta 1, y un empuje además el peso de la caja.</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Caja</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Peso</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>Barra principal</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Nivel</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Jugar</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Resolver</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Diseño</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>Capa&amp;s</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Pa&amp;neles</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>Mostrar u ocultar este panel</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>Este cambio rompe %n solución guardada. No se quitó nada.</numerusform>
            <numerusform>Este cambio rompe %n soluciones guardadas. No se quitó nada.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>Este cambio quita %n requisito.</numerusform>
            <numerusform>Este cambio quita %n requisitos.</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>Es&amp;tudiar búsquedas</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Borrador</translation>
    </message>
</context>
</TS>
