<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n сохранённое решение больше не воспроизводится. Ничего не удалено.</numerusform>
            <numerusform>%n сохранённых решения больше не воспроизводятся. Ничего не удалено.</numerusform>
            <numerusform>%n сохранённых решений больше не воспроизводятся. Ничего не удалено.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Следующее</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>%n уровень скопирован как текст.</numerusform>
            <numerusform>%n уровня скопированы как текст.</numerusform>
            <numerusform>%n уровней скопировано как текст.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Вырезать</translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>Вырезан %n уровень.</numerusform>
            <numerusform>Вырезано %n уровня.</numerusform>
            <numerusform>Вырезано %n уровней.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>В этом тексте нет уровня.</translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>Блок можно вставить только при редактировании.</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>Добавить уровень</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Дублировать</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>Добавить копию каждого выбранного уровня</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Удалить</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>Удалить выбранные уровни</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Выше</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>Сдвинуть выбранные уровни к началу</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Ниже</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>Сдвинуть выбранные уровни к концу</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>&amp;Предыдущий уровень</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>Перейти к предыдущему уровню</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>&amp;Следующий уровень</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>Перейти к следующему уровню</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>&amp;Найти уровень</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Добавить уровень</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Дублировать уровни</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>Фильтр: название, автор, заметки</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>Отсортировать уровни или найти дубликаты</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Черновик</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Черновики не экспортируются</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 входит в программу. Сохраните копию, чтобы не потерять решения.</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 только для чтения. Сохраните копию, чтобы не потерять решения.</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Сохранить копию…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Не сейчас</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Сведения</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Автор</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Коллекция</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>Комментарий для игроков</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>Личные заметки</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>Файла %1 больше нет на диске. Сохраните, чтобы вернуть его.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>Файл %1 изменён на диске.</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Оставить мой</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перечитать</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Drop Levels</source>
        <translation>Перетащить уровни</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Закрыть эту коллекцию</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (только чтение)</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>Список открытых коллекций</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Отменить последнее изменение</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>Повторить изменение</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Вырезать</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>Переместить выделенный блок или уровни в буфер обмена</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>Копировать выделенный блок или уровни как текст</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>В&amp;ставить</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>С&amp;тереть</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>Очистить выделенный блок или клетку под курсором</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>В&amp;ыделить всё</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>Выделить всё поле</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Повернуть вправо</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>Повернуть выделение или уровень по часовой стрелке</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Повернуть влево</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>Повернуть выделение или уровень против часовой стрелки</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>Отразить по горизонтали</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>Отразить выделение или уровень слева направо</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>Отразить по вертикали</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>Отразить выделение или уровень сверху вниз</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>Убрать пустые строки и столбцы вокруг уровня</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>Обнести стеной</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>Закрыть уровень стенами там, где он открыт</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>Убрать лишнюю толщину стен</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Вставить строку</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>Добавить строку над выделением или клеткой под указателем</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>Вставить столбец</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>Добавить столбец слева от выделения или клетки под указателем</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Удалить строку</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>Удалить выделенные строки или строку под указателем</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Удалить столбец</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>Удалить выделенные столбцы или столбец под указателем</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>Веса &amp;ящиков…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>Задать цену толчка каждого ящика</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>Веса ящиков</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Отменить: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Повторить: %1</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>Добавить уровни, ходы, снимок экрана или блок из буфера обмена</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Обрезать</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>Убрать толстые стены</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>Сначала закончите уровень: до тех пор может понадобиться любая стена.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Файлы %1 (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>Нечего записывать в %1.</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>Спорная связь</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Drop Levels</source>
        <translation>Перетащить уровни</translation>
    </message>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>Открыть можно только файлы на этом компьютере.</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>В этом тексте нет уровня.</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>Открыть файлы уровней или снимок экрана с уровнем</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Недавние файлы</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>Открыть &amp;примеры</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>Сохранить эту коллекцию</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>Сохранить под другим именем или в другом формате</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>Следующая коллекция</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>Перейти к следующей вкладке</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Закрыть</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Закрыть эту коллекцию</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>Закрыть программу</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Очистить список</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>Забыть открывавшиеся файлы</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>Открыть копию этих уровней</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>Классическая коллекция из cavepacker-data, только для чтения</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>Закрыть вс&amp;е</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>Закрыть все коллекции</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>Решено</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Ход %1</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>Ходы %1–%2</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>Новая коллекция &amp;Sokoban</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>Создать файл уровней Sokoban</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>Нов&amp;ая коллекция Sokobond</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Создать файл уровней Sokobond</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>Новая коллекция %1</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>Новый уровень &amp;Sokoban</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>Добавить пустую комнату для ящиков и целей</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>Н&amp;овый уровень Sokobond</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>Добавить пустую комнату для атомов</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>Новый уровень %1</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>&amp;Тепловая карта</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>Отметить, где последний поиск потратил узлы</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>Тепловая карта: доля узлов поиска, ставящих фигуру на каждую клетку</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>Тепловая карта: этот поиск не отметил ни одной клетки.</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>Тепловая карта: решите уровень, чтобы увидеть, где поиск тратит узлы.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;История</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>Показать прежние версии этого уровня</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>Сохранить &amp;эту версию…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>Дать имя текущему состоянию уровня в его истории</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>&amp;Восстановить версию</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>Вернуться к выбранной версии одним действием</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>Удалить ве&amp;рсию</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>Удалить выбранную версию из истории</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Сохранить…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>Файл с историей ваших уровней был повреждён. Спасено версий: %1. Старый файл сохранён как %2.</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>История ваших уровней не сохраняется в %1: %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>он создан более новой версией Sokosmith.</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Сохранить эту версию</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>Её имя:</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Сохранена</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>По мере правки уровня здесь сохраняются его версии.</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>Рамки отмечают, что изменила каждая версия.</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n толчок</numerusform>
            <numerusform>%n толчка</numerusform>
            <numerusform>%n толчков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n ход</numerusform>
            <numerusform>%n хода</numerusform>
            <numerusform>%n ходов</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Не закончен</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Нерешаем</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Не более чем %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>Сложность %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>Импорт</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Задания…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>Задание приостановлено: %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Файл с вашими вердиктами и лучшими решениями был повреждён. Спасено записей: %1. Старый файл сохранён как %2.</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>Второй проход: %v из %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>Уровень %v из %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Показать таблицу</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>Вердикты, лучшие решения и задания не сохраняются в %1: %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>Он создан более поздней версией Sokosmith.</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>Какие ходы?</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>С хода:</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>По ход:</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>Решено</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыт</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>Раскрыт на шаге %1</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>Заменён более дешёвым путём</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>Отсечён от луча</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>В очереди, решён</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>В очереди</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>Улучшает %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Улучшен</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>Повтор %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Отсечено: %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>Выше границы</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>Глубина %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1 от целей</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>С этой клетки ящик не дойдёт до цели.</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>Ящик стоит в блоке 2×2 и уже не сдвинется.</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>Ящики держат друг друга, и один не на цели.</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>Каждому ящику уже не достанется своя цель.</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>Сначала нужно открыть загон, либо его не открыть.</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>Доказано, что у этой позиции нет решения.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Шаг %1 из %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>Шаг %1 из %2 записанных; поиск продолжается</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>После %n шага:</numerusform>
            <numerusform>После %n шагов:</numerusform>
            <numerusform>После %n шагов:</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>Решения короче нет.</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1: на %2 больше, чем %3 в кратчайшем решении.</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>Здесь поиск потратил %L1% узлов.</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>Предыдущий уровень</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Следующий уровень</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Поле</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>Об этом уровне</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Вправо</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Влево</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Вперёд</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Заново</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Намёк</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>К моим ходам</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Пуск</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Шаг назад</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Шаг вперёд</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Ходов: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Толчков: %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Решено: %1 из %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>с помощью</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Решено!</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>Решено, с помощью.</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>Вы решили все уровни!</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>Зачёркнутый ящик уже не дойдёт до цели.</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>Туда не пройти.</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>Теперь выберите, куда двигать ящик.</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>Толкните отмеченный ящик по стрелке.</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>Войдите в отмеченную клетку по стрелке.</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>Вы отошли от решения после хода %1. Оттуда:</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>Решение: ход %1 из %2. Сделайте ход, чтобы играть самим.</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>В нём есть спорная связь.</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>Поставьте каждый ящик на цель.</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>Связывайте атомы, пока не останется свободных электронов.</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>Коснитесь клетки, чтобы дойти; тяните ящик; смахните для шага; щипок меняет масштаб.</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>Коснитесь клетки, чтобы дойти; смахните для шага; щипок меняет масштаб.</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>Клавиши: стрелки — ход, Z — назад, Y — вперёд, R — заново, H — намёк, P — пауза, + и − — масштаб, Page Up и Page Down — другой уровень.</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>Вы управляете атомом в кольце.</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>Каждая точка — свободный электрон. Атомы с ними связываются при касании.</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>Разделитель рвёт связь, которая его пересекает.</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>Удвоитель усиливает связь, которая его пересекает.</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>Вращатель поворачивает связь, которая его пересекает.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>Копировать мои результаты</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>Копировать ходы уровня</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ваше имя</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>Загрузить вставленное</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>Скопировано. Вставьте это в сообщение автору.</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>Текст выделен, его можно копировать.</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>Загружено уровней: %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>Чтобы перенести прогресс с другого устройства, вставьте его результаты в поле выше.</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>Этот браузер не хранит прогресс. Скопируйте результаты перед уходом.</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>Эта страница — игра, и ей нужен JavaScript. Сохраните файл и откройте его в браузере с включённым JavaScript.</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>Описать поле</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>ряд %1, столбец %2</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>стена</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>пол</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>цель</translation>
    </message>
    <message>
        <source>box</source>
        <translation>ящик</translation>
    </message>
    <message>
        <source>you</source>
        <translation>вы</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1 (свободных электронов: %2)</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>Связь кратности %1: %2 — %3</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>Ниже и правее (%1):</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>ru</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n атом</numerusform>
            <numerusform>%n атома</numerusform>
            <numerusform>%n атомов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n ящик</numerusform>
            <numerusform>%n ящика</numerusform>
            <numerusform>%n ящиков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n цель</numerusform>
            <numerusform>%n цели</numerusform>
            <numerusform>%n целей</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>Решения</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Игра</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>Сыграть уровень, не меняя его</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>Играть &amp;в обратную сторону</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>Тянуть ящики с целей на исходные места</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>Воспроизвести &amp;решение</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>Посмотреть кратчайшее известное решение</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>&amp;Пуск или пауза</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>Запустить или приостановить воспроизведение</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>Отменить последний ход, переход или перетаскивание</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>Сделать следующий ход, переход или перетаскивание</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>&amp;Заново</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Перейти в начало</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>В &amp;конец</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Перейти в конец</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>По&amp;дсказка</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>С каждым разом раскрывает чуть больше</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>Р&amp;ешить отсюда</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>Искать из этой позиции и доиграть</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>&amp;Сохранить партию</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>Добавить эти ходы к решениям уровня</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>Перейти к другой начатой партии этого уровня</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>Следующий &amp;нерешённый</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>Сыграть следующий нерешённый вами уровень</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>Пр&amp;авить</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>Вернуться к правке, сохранив партию (Esc)</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>Вы решили здесь все уровни, в которые можно играть.</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>&amp;Отменить ход</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>Повторить &amp;ход</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>Сменить &amp;игру</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>Новый &amp;уровень из этой позиции</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>Добавить уровень, который начинается с текущей позиции</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1, с хода %2</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>Новый уровень из этой позиции</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>Предыдущий толчок</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>Назад к последнему толчку, а в Sokobond — к последнему изменению связи</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>Следующий толчок</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>Вперёд к следующему толчку, а в Sokobond — к следующему изменению связи</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>Копировать ходы…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>Скопировать часть ходов на поле</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>Вставить ходы здесь</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>Сыграть ходы из буфера обмена с этой позиции</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Проблемы</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>И ещё %1.</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>Уровней, где решение в этом файле лучше ваших рекордов: %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>Открытый список: %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>Этой странице нужен JavaScript.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Потомки</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>Страница заканчивается на шаге %1.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>Границы: от %1 до %2</translation>
    </message>
    <message>
        <source>Lower bound: %1</source>
        <translation>Нижняя граница: %1</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>В кратчайшем решении от %1 до %n хода.</numerusform>
            <numerusform>В кратчайшем решении от %1 до %n ходов.</numerusform>
            <numerusform>В кратчайшем решении от %1 до %n ходов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>В кратчайшем решении от %1 до %n толчка.</numerusform>
            <numerusform>В кратчайшем решении от %1 до %n толчков.</numerusform>
            <numerusform>В кратчайшем решении от %1 до %n толчков.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Любому решению нужен минимум %n ход.</numerusform>
            <numerusform>Любому решению нужно минимум %n хода.</numerusform>
            <numerusform>Любому решению нужно минимум %n ходов.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Любому решению нужен минимум %n толчок.</numerusform>
            <numerusform>Любому решению нужно минимум %n толчка.</numerusform>
            <numerusform>Любому решению нужно минимум %n толчков.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n ход</numerusform>
            <numerusform>%n хода</numerusform>
            <numerusform>%n ходов</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n толчок</numerusform>
            <numerusform>%n толчка</numerusform>
            <numerusform>%n толчков</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Решено</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Нерешаем</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Время вышло</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Не хватило памяти</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Отменено</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>Поиск сдался</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Некорректен</translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Неверный ответ</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Сбой</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>Минимум толчков</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>Минимум ходов</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>Толчки, затем ходы</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>Ходы, затем толчки</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Наименьшая цена</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>Запретная клетка</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>Блок 2×2</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Заморозка</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Паросочетание</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>Загон</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Шаблон</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Тупик</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>%1 MiB</source>
        <translation>%1 МиБ</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>Решено: %1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Цена: %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>Оптимальность доказана: %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>Оно зависит от спорной связи.</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>Меньше всего линий ящиков</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>Меньше всего смен ящика</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>Линии ящиков, затем толчки</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>Смены ящика, затем толчки</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Ходы</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Толчки</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>Линии ящиков</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>Смены ящика</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>Серии толчков</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>Линии игрока</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Цена</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, было %2</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>Сокращено по ходам</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>Сокращено по толчкам</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>Оптимизировано по линиям ящиков</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>Оптимизировано по сменам ящика</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>В файле нет результатов.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Не хватило памяти</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>Эти результаты из более новой версии Sokosmith.</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>Результаты %1 обрезаны, поэтому некоторых уровней может не быть.</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Вставить результаты</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>Не принято, так как в коллекции больше нет такого поля: %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>Уровней со вставленными результатами: %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>Откройте коллекцию, к которой относятся результаты, и вставьте их снова.</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>Неизвестно, безопасен ли этот толчок.</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>Безопасно: после этого толчка уровень ещё решается.</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>Губительно при предполагаемом порядке связей.</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>Губительно: после этого толчка уровень не решается.</translation>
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
        <translation>&amp;Скин</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>Не удалось загрузить скин %1: %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>Собственный вид, без скина</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>&amp;Загрузить скин…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>Загрузить скин</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>Скины (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>Изображение с плитками, как в YASC и JSoko</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>Добавить решение</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Решить</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>Решать этот уровень с параметрами панели решателя</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>Решить &amp;все уровни</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>Решать каждый уровень коллекции, у которого нет рабочего решения</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Отмена</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Остановить поиск</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>&amp;Сократить толчки</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>Сократить решение по толчкам</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>Сократить &amp;ходы</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>Сократить решение по ходам</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Решатель</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, это минимум</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>Вердикт &amp;на лету</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>Искать в фоне после каждой правки</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>Решаем ли уровень в нынешнем виде</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>Оптимизировать иначе</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>При равенстве решают остальные показатели</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>Линии ящиков</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>Смены ящика</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>Ходы в диапазоне…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Доказано ранее, в Sokosmith %1</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>Недавние файлы</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Примеры</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>Вернуть как было</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>Отменить правки с момента, когда уровень ещё решался</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>Карандаш</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>Карандаш: рисует по клеткам; правая кнопка стирает</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Линия</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>Линия: протяните от одного конца до другого</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Прямоугольник</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>Прямоугольник: комната из стен или сплошной блок из остального</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>Заливка: закрашивает все смежные одинаковые клетки</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>Переместить фигуру</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>Перемещение: перетащите фигуру или щёлкните, чтобы увидеть, куда она может попасть</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Выделение</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>Выделение: отметьте блок, чтобы сдвинуть, скопировать, повернуть или отразить</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Зеркало слева и справа</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>Повторять каждый штрих с другой стороны</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>Зеркало сверху и снизу</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>Повторять каждый штрих сверху или снизу</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>Другие элементы</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>Ваши собственные элементы</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>Новый элемент…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>Задать элемент символом и числом электронов</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Другие</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Решается за %n толчок</numerusform>
            <numerusform>Решается за %n толчка</numerusform>
            <numerusform>Решается за %n толчков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Решается за %n ход</numerusform>
            <numerusform>Решается за %n хода</numerusform>
            <numerusform>Решается за %n ходов</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Нерешаем</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>Уровень некорректен</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Пока неизвестно</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Решается за %n ход, со спорной связью</numerusform>
            <numerusform>Решается за %n хода, со спорной связью</numerusform>
            <numerusform>Решается за %n ходов, со спорной связью</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>Нерешаем при предполагаемом порядке связывания</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>Есть обход</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>Короче задуманного</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>Не все условия доказаны</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>Все условия выполняются</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Увеличить</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>Сделать клетки крупнее</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>У&amp;меньшить</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>Сделать клетки мельче</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>&amp;Вписать в окно</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>Показать всё поле</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>Выбрать, что отмечать на поле</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>Запретные клетки: все мёртвые</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>Штриховка там, откуда одиночный ящик не дойдёт до цели</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>Запретные клетки: правило углов</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>Штриховка в углах и вдоль стен между ними</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>Застрявшие ящики и атомы</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>Отметить замороженное, тупиковое и навсегда застрявшее</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>Доступная область</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>Точки там, куда может дойти игрок</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>Выбранная фигура</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>Расстояние в толчках</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>Число толчков от каждой клетки до ближайшей цели</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>Строка и столбец под указателем, с нуля</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>Какие толчки выбранной фигуры безопасны и куда она может попасть</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Маршруты</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>Куда лучшее известное решение ведёт каждую фигуру или выбранную</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>Ящик в %1 не может дойти до цели даже без других ящиков.</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>Ящики в %1 не могут вместе дойти до целей даже без других ящиков.</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>Атом в %1 никогда не завершит свои связи.</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>Атомы в %1 никогда не завершат свои связи одновременно.</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>Ни один ящик не может дойти до цели в %1.</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>До целей в %3 (их %2) может дойти ящиков: только %1.</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>Ящики держат друг друга, и те, что не на цели, на неё не попадут.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>У атомов нечётное число электронов, а каждой связи нужны два.</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>Как ни играй, все связи одновременно есть не более чем у %1 из %2 связывающихся атомов.</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>Каждая цель достижима, и без любого одного ящика остальные можно расставить. Все %1 вместе мешают друг другу.</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>Доказано, что решения нет, но поиск причины достиг предела.</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>Шагов решения, которые будто уводят от цели: %1.</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>Шагов подряд, на которых решение будто не приближается: %1.</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>Из позиций рядом с решением, которые выглядят надёжно, %1 из 100 проиграны.</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>Ничто не делает его труднее обычного небольшого уровня.</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>количество должно быть от 1 до %1</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>каждая сторона должна быть от %1 до %2 клеток</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>уровню нужен один ящик или два атома, а фигур и модификаторов может быть не более чем по %1</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>комната, атомы или модификаторы относятся к другой игре</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>у комнаты нет замкнутой стены</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>закреплённые клетки должны лежать в комнате и содержать не более одного игрока</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>для фигур слишком мало незакреплённого пола</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>у атомов нечётное число электронов, поэтому все они связаться не смогут</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>Текст Sokoban</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>XML Sokoban</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Коллекция Sokosmith</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Простая сетка Sokobond</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Разреженная сетка Sokobond</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Формат Sokobond с числами</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>строка %1: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>строка %1, столбец %2: %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>уровень %1: %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>файл больше предела в %1 МиБ</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>не хватает памяти, чтобы прочитать файл</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>не удаётся прочитать: %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>не удаётся открыть: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>это папка, а не файл уровней</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>файл пуст</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>поле не найдено: его строки начинаются и кончаются стеной, например #</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>превышен предел числа строк: %1</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>превышен предел числа уровней: %1</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>клеток во всех полях больше предела: %1</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>ходов в решении больше предела: %1</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>вложенность групп в решении больше предела: %1</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>для версии «%1» формата bond нужен более новый Sokosmith</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>кодировка «%1» неизвестна</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>XML с объявлениями собственных сущностей или атрибутов не принимается</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>этот XML — не SLC: его корень не SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>некоторые байты недопустимы в %1 и были заменены</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>первая строка поля, похоже, потеряла отступ и сдвинута вправо на %1, чтобы замкнуть стену</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>первые строки сдвинуты, чтобы замкнуть стены; всего полей: %1</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>файл записан более новым Sokosmith, поэтому часть названий и черновиков может выглядеть как заметки</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>поле больше предела в %1 на %2 клеток</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>поле разворачивается за предел в %1 знаков; строк и столбцов может быть не более %2</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>число повторов равно 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>после числа повторов нет знака</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>скобка «(» не закрыта</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>скобка «)» не закрывает группу</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>вложенность групп больше предела: %1</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%1 в столбце %2 — не знак Sokoban</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%1 в столбце %2 — не стена, не пол и не известный атом</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%1 в столбце %2 стоит на углу, где допустимы только /, + и @</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%1 в столбце %2 стоит между клетками, где допустима только кратность связи от 1 до 4</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%1 в столбце %2 стоит между двумя клетками</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%1 в столбце %2 лежит за пределами, заданными в первой строке: %3 и %4</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n строка</numerusform>
            <numerusform>%n строки</numerusform>
            <numerusform>%n строк</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n столбец</numerusform>
            <numerusform>%n столбца</numerusform>
            <numerusform>%n столбцов</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%1 в столбце %2 нет среди элементов, перечисленных над сеткой</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>ожидалось «element», строчная буква кроме x, символ и число электронов</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>символ длиннее предела в %1 байт</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>ожидалось число строк, столбцов и элементов</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>ожидался элемент: одна буква и число электронов</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>после сетки нет строки и столбца атома игрока</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>в клетке игрока %1 нет атома</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>строка %1 — неполный результат, она пропущена</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>строка %1 оборвана и пропускается</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>строка %1 — не результат в том виде, как пишет --json</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>не удаётся сохранить %1: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>это не файл</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>Файл превышает пределы, в которых Sokosmith открывает файлы; разделите коллекцию.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>Формат %1 не может хранить %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>Для уровня %3 формат %1 не может хранить %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>Для уровней %3 формат %1 не может хранить %2.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>поле %1, а значит, и всё остальное</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>заметки коллекции</translation>
    </message>
    <message>
        <source>title</source>
        <translation>название</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>заметки</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>решения</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>модификаторы</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>нарисованные связи</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>собственные элементы</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>нестандартный рисунок</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>управляющие символы в тексте</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>управляющие символы в заметках коллекции</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>в легенде нет знака для %1</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>в легенде у «%1» две роли</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>легенда угадана: %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>поле не найдено; другие нотации читаются только до предела в %1 МиБ</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>Игра PuzzleScript</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>Задача PDDL с доменом</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>«%1» нет в легенде игры</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>в игре PuzzleScript нет уровней</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>переходы из %1 и обратно не укладываются в сетку</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>к %1 нет пути, поэтому его место на поле неизвестно</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>на месте игрока, указанном в этой строке, нет атома</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>некорректное поле, а значит, и всё остальное</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>второе поле, а значит, и всё остальное</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>это имя занято другим файлом; переместите его или сохраните в другую папку</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>это изображение; его читают только основная программа и командная строка</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>размер изображения — %1 на %2 пикселей; предел — %3 млн и %4 на сторону</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>файл изображения оборван</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>на изображении не найден уровень Sokoban: нужна сетка плиток, где стены окружают одного игрока и равное число ящиков и целей</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>изображение можно прочитать иначе; проверьте клетки %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>один ящик лишний, поэтому под игроком в %1 предположена цель</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>плитки было трудно различить; сверьте уровень с изображением</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>в прочитанном виде уровень нерешаем; сверьте его с изображением</translation>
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
        <translation>в поле строк: %1, столбцов: %2, а предел — по %3</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>нет игрока</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>игроков: %1, в %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 и другие</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n ящик</numerusform>
            <numerusform>%n ящика</numerusform>
            <numerusform>%n ящиков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n цель</numerusform>
            <numerusform>%n цели</numerusform>
            <numerusform>%n целей</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>на уровне %1 и %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>на уровне нет ни ящиков, ни целей</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>ящик в %1 отгорожен от игрока</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>цель в %1 отгорожена от игрока</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>игрок может выйти через дыру в стене в %1</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>все ящики уже на целях</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>атомов: %1, а предел — %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>нет атомов</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>нет атома игрока</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>у игрока несколько атомов: %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>атом в %1 стоит на стене или вне поля</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>в %1 стоят два атома</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>у атома в %1 электронов: %2; у элемента их от 0 до %3</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>связь от %1 до %2 не соединяет два соседних атома</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>кратность связи от %1 до %2 равна %3; допустимо от 1 до %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>связь от %1 до %2 нарисована дважды</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>связям атома в %1 нужно электронов: %2, а есть %3</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>модификатор справа внизу от %1 делит угол с другим</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>модификатор справа внизу от %1 не лежит между четырьмя клетками</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>у атомов нечётное число электронов (%1), поэтому один всегда останется</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>уровень решён ещё до первого хода</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>добавить стену в %1</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>убрать стену в %1</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>перенести ящик из %1 в %2</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>перенести цель из %1 в %2</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>перенести игрока из %1 в %2</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>перенести атом из %1 в %2</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>перенести модификатор из %1 в %2</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>убрать ящик и цель в %1</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>убрать атом в %1</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>убрать модификатор в %1</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>Угол без цели: ящик отсюда уже не сдвинуть.</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>Ящик здесь не отойдёт от стены, а целей вдоль неё нет.</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>Даже без других ящиков ящик отсюда не дойдёт до цели.</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>Заморожен на цели: этот ящик уже не сдвинуть, но это не вредит.</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>Тупик: этот ящик не дойдёт ни до одной цели.</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>Тупик: стены и другие ящики навсегда держат этот ящик вне цели.</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>Тупик: этот ящик входит в группу, которой доступно слишком мало целей.</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>Игрок может дойти сюда, не толкая.</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>Выбранный ящик.</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>Выбранный ящик попадёт сюда за %n толчок.</numerusform>
            <numerusform>Выбранный ящик попадёт сюда за %n толчка.</numerusform>
            <numerusform>Выбранный ящик попадёт сюда за %n толчков.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>Отсюда одиночный ящик дойдёт до цели за %n толчок.</numerusform>
            <numerusform>Отсюда одиночный ящик дойдёт до цели за %n толчка.</numerusform>
            <numerusform>Отсюда одиночный ящик дойдёт до цели за %n толчков.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>Застрял навсегда: %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>Выбранный атом.</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>Здесь выбранный атом никогда не завершит свои связи: %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>у атомов, способных встретиться, нечётное число свободных электронов.</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>осталось слишком мало атомов для связи.</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>нужные ему атомы никогда не окажутся рядом.</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>у него слишком мало открытых сторон.</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>молекулы не складываются в готовую форму, которая поместится на поле.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Стена</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Пол</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Ящик</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Цель</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Игрок</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Водород</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Кислород</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Азот</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Углерод</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>Гелий</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: %n электрон</numerusform>
            <numerusform>%1: %n электрона</numerusform>
            <numerusform>%1: %n электронов</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>Атом игрока</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>Атом игрока: щёлкните атом, которым управляет игрок</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Связь</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>Связь: протяните между двумя атомами; ещё раз — чтобы повысить кратность</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>Разделитель: ослабляет связь, проходящую через его угол</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Удвоитель</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>Удвоитель: усиливает связь, проходящую через его угол</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Вращатель</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>Вращатель: сгибает молекулу вокруг своего угла</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>В заметке «Weights: %1» должно быть целое от 0 до %2 для каждого из %n ящика.</numerusform>
            <numerusform>В заметке «Weights: %1» должно быть целое от 0 до %2 для каждого из %n ящиков.</numerusform>
            <numerusform>В заметке «Weights: %1» должно быть целое от 0 до %2 для каждого из %n ящиков.</numerusform>
        </translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>Заметка о весах будет применена к ящикам при следующем открытии файла.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 и %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>символ %1 в записи ходов: %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>текст кончается, а ожидается: %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 — это не %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>это не %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>ход (u, d, l или r)</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up, Down, Left или Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>строка ящика</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>столбец ящика</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>ходов больше, чем %1</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>число повторов должно быть не меньше 1</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>эта скобка не закрыта</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>вложенность скобок больше %1</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>прыгать можно только в обратной партии, которая начинается с «[»</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>в обратной партии прыгать можно только до первой тяги</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>ходы переключаются на другого игрока, а он на уровне один</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>шаг %1 (%2): %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Вверх</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Вправо</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Вниз</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Влево</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>игрок упирается в стену в %1</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>игрок упирается в ящик в %1</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>ящик в %1 толкают в стену в %2</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>ящик в %1 толкают в ящик в %2</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>в %1 нет ящика</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>игрок не может дойти до %1, чтобы толкнуть ящик в %2</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>обратная партия начинается в %1, а это не свободный пол внутри стен</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>два атома оказались бы в клетке %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>связь порвалась бы в %1</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>атом упёрся бы в стену в %1</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>в %1 нет ящиков, которые можно толкать</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>в %1 нельзя играть в обратную сторону</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>Самый сильный: портфель алгоритмов на всех ядрах</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>Поиск в ширину</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>Поиск в глубину</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>Итеративное углубление</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>Поиск по критерию стоимости</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>Жадный поиск по одной эвристике</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>A* на графе</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>A* на дереве: избегает только циклов</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>A* с итеративным углублением</translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>Лучевой поиск: хранит несколько лучших в каждом слое</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>Поиск в ширину от начала и от целей</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>Поиск в пространстве признаков по порядку укладки</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>Поиск в пространстве признаков, стягивающий ящики с целей</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>Поиск в пространстве признаков, предпочитающий новые пары ящиков</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>Без подсказок</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>От каждого ящика до ближайшей цели: строки плюс столбцы</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>То же плюс число пустых целей</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>От каждого ящика до ближайшей цели по прямой</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>От каждого ящика до ближайшей цели ходом шахматного короля</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>От каждого ящика до ближайшей цели в толчках, в обход стен</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>Самый дешёвый способ дать каждому ящику свою цель</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>До ближайшего атома со свободным электроном: строки плюс столбцы</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>То же, ходом шахматного короля</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>То же, по прямой</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>Число ходов, раньше которого последний атом не встретит партнёров</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>Число ящиков</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>Ящики на целях</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>Цели без ящика</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>Ящики на клетках, откуда цель недостижима</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>Строки плюс столбцы от игрока до ближайшего ящика не на цели</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>Клетки, до которых может дойти игрок</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>Толчки, доступные игроку оттуда</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>Число атомов</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>Сумма кратностей всех связей</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>Электроны вне связей</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>Атомы со свободным электроном</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>Сумма путей от каждого такого атома до ближайшего партнёра</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>Молекулы со свободным электроном, включая одиночные атомы</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>В %1, символ %2: %3.</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>имени «%1» нет; выберите из: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>«%1» здесь стоять не может</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>формула не может присваивать; для сравнения есть ==</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>чего-то не хватает, например закрывающей скобки</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 принимает другое число аргументов</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>символов в формуле может быть не более %1</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>Формула %1 даёт %2, а оценка должна быть числом от 0 до %3. Значения имён: %4.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>Алгоритма «%1» нет. Выберите из: %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Алгоритма «%1» для %2 нет. Выберите из: %3.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>Эвристики «%1» нет. Выберите из: %2.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Эвристики «%1» для %2 нет. Выберите из: %3.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>Метрики «%1» нет.</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>Предел времени должен быть больше 0 секунд.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>Число потоков должно быть от 1 до %1 или 0 для всех ядер.</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>Бонус за установку должен быть от 0 до %1.</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>Доля перепроверок должна быть от 0 до 100 процентов.</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>Вес должен быть от 0 до %1.</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>Ширина луча должна быть от 1 до %1.</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>Взвешенный поиск не может доказать оптимальность решения.</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>Формула может завышать оценку и потому не докажет оптимальность решения.</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 — не учебный алгоритм, его нельзя трассировать. Выберите из: %2.</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>Проверка сравнивает толчки, ходы или цену.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 не может доказать оптимальность решения.</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 может завышать оценку и потому не докажет оптимальность решения.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>%1 не докажет оптимальность решения с бонусом за установку или с меньшим числом перепроверок.</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>Решения %1 измеряются только в ходах.</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 считает только шаги в один %2 и потому не докажет оптимальность по метрике «%3». Используйте ucs, astar или auto.</translation>
    </message>
    <message>
        <source>push</source>
        <translation>толчок</translation>
    </message>
    <message>
        <source>move</source>
        <translation>ход</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>толчки</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>ходы</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>толчки-ходы</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>ходы-толчки</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>цена</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>Эти ходы не решают уровень.</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>Все позиции в луче оказались тупиками. Более широкий луч может найти решение.</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>Путь стал слишком длинным для подсчёта.</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>В найденном решении ходов больше, чем %1.</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>Внутренняя ошибка: найденное решение не воспроизводится.</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>у двух разных позиций совпал 64-битный ключ</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>Не удалось запустить команду: %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>Программа аварийно завершилась.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>Программа завершилась с кодом %1.</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>Программа вывела больше %1 МиБ без решения и была остановлена.</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>В выводе программы нет ходов.</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 Конец её вывода ошибок: %2</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>в нём уровни, которые были бы потеряны</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>в нём результаты, которые были бы потеряны</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>в нём не результаты, и его содержимое было бы потеряно</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>другая программа тем временем изменила %1</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>добавить ящик на цели в %1</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>добавить атом %1 в %2</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>добавить разделитель в %1</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>добавить удвоитель в %1</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>добавить вращатель в %1</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>Число %1 над полем может быть названием или весом ящика. Добавьте уровню заметку «Weights: %1» или «Weights: 0».</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>В решении есть спорная связь, поэтому оно опирается на предполагаемый порядок связывания.</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>Это опирается на предполагаемый порядок связывания: поиск встретил спорные связи, которые сама игра может разрешить иначе.</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>Это верно лишь для игры без спорных связей, которых поиск избегал.</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>не удаётся определить размер плиток: в скине не меньше четырёх строк и столбцов квадратных плиток, но к этой картинке %1 на %2 пикселей такая сетка не подходит</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>это двоичный файл; если это UTF-16 без метки порядка байтов, укажите кодировку</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>файл не в Юникоде, и его кодовую страницу не удаётся определить; укажите кодировку</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>XML составлен неправильно: %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>файл не в Юникоде и прочитан как %1; если названия выглядят неверно, укажите кодировку</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>легенда угадана, так как с любой другой несколько уровней нерешаемы: %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>это похоже на поле, но нигде не сказано, что означают его знаки</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>«%1» — не РОЛЬ=ЗНАК и не диалект; роли: %2; диалекты: %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>легенда взята из пояснения в строке %1: %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>знаки прочитаны как знаки %1: %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>у поля нет внешней стены, поэтому стеной считается его край</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>строчные и заглавные буквы считаются одними и теми же знаками</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>сетки одного размера считаются слоями одного уровня</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>пары чисел прочитаны как столбец, затем строка</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>пары чисел прочитаны как строка, затем столбец</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>в легенде не сказано, что означает «%1»</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>похоже, на поле нет игрока; если он хранится отдельно, впишите его в поле</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>ни одна легенда не делает из знаков %1 уровень Sokoban; задайте такую, где названы все</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>правила игры не совпадают с правилами Sokoban</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>условие победы не такое, как в Sokoban: каждый ящик на любой цели</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1, поэтому никакой вердикт не будет верен; окно и convert всё же могут взять поля</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1; поля взяты как обычный Sokoban, поэтому вердикт может быть неверен для оригинала</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>эту карту Tiled нельзя прочитать: она должна быть ортогональной и конечной, с целыми слоями в CSV или base64, без zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>ящик или игрок, начинающий на цели</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>не удаётся распаковать архив: %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>распакованный архив превышает предел в %1 МиБ или %2 файлов</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>ни в одном файле архива нет уровня</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>%1, в архиве: %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>из этих файлов архива уровни не прочитаны: %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>не удаётся декодировать изображение: оно повреждено или это не PNG, JPEG, GIF, WebP или BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>изображение можно прочитать по-разному, или его плитки трудно различить; откройте его в окне, чтобы проверить и исправить</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>вид плиток оставлял сомнения, поэтому выбрано решаемое прочтение; сверьте его с изображением</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>это похоже на карту Tiled, но не является корректным JSON</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>Диалект Sokoban</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>в «%1» есть что-то, кроме пар целых чисел</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>Мёртвая клетка: отсюда этот ящик не дойдёт ни до одной цели.</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>Заморозка: ящики и стены держат друг друга, и ящик больше не сдвинуть.</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>Загон: эти ящики отгораживают нужный игроку пол, и открыть его нельзя.</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>Мало целей: этим ящикам не достанется по своей цели.</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>Путь трудно угадать: то, что кажется лучшим, редко ведёт к кратчайшему решению.</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>ящик на %1 сдвигается</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>ящик на %1 заканчивает на %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>ящик бывает на %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>игрок бывает на %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>цель на %1 заполняется раньше цели на %2</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>не менее %n толчка</numerusform>
            <numerusform>не менее %n толчков</numerusform>
            <numerusform>не менее %n толчков</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>не менее %n хода</numerusform>
            <numerusform>не менее %n ходов</numerusform>
            <numerusform>не менее %n ходов</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>модификатор на %1 срабатывает</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>атомы на %1 и %2 в конце связаны</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>это не условие; напишите, например, &apos;box 2,3 moves&apos; или &apos;at least 12 pushes&apos;</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>это условие для другой игры</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>на %1 нет пола</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>на %1 нет цели</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>на %1 нет атома</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>на %1 нет модификатора</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>%1 указана дважды</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>В него нельзя играть: %1.</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>Его нельзя решить.</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>При предполагаемом порядке связывания его нельзя решить.</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>Решение неизвестно, а поиск достиг предела.</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>Есть обход: одно из решений избегает условия «%1».</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>Условие «%1» не доказано: поиск достиг предела.</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>Условие «%1» не подходит: %2.</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>Есть путь короче: его длина %1, а у задуманного решения %2.</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>Сохранённое решение %1 его не решает.</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>Его решение зависит от спорной связи, поэтому в самой игре может быть иначе.</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>Он совпадает с уровнем %1.</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>У него нет названия.</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>Оценка сложности подскакивает до %1, а перед этим была не выше %2.</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1: решено. Попыток: %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1: решено с помощью. Попыток: %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1: брошено на ходе %2. Попыток: %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1: найден обход условия «%2».</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1: найден путь короче, его длина %2, а у вашего решения %3.</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>Ходы %1 больше не подходят к полю.</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>«%1» — не запуск. Пишите АЛГОРИТМ[:ЭВРИСТИКА] и параметры, например astar:manhattan weight=2.</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>У запуска нет параметра «%1». Есть %2.</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 принимает %2, а не «%3».</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>целое число от %1 до %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>число от %1 до %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 или %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 не использует %2.</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>Получается больше %1 запусков.</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>Файл не является экспериментом Sokosmith или корректным JSON.</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>Эксперимент из более новой версии Sokosmith.</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>Ключ «%1» в эксперименте неизвестен или имеет недопустимое значение.</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>В %1 нет папок. Каждой работе нужна своя папка.</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1, %2. На уровень: %3.</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 Если в запуске не сказано иное: %2.</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>Ответ программы не распознан как ходы: «%1».</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>Программа заняла больше %1 МиБ и была завершена.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>Программа считает уровень нерешаемым, но решение есть.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>Программа считает уровень нерешаемым; проверить это вовремя не удалось.</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>Ходы решают уровень, но стоят %1, а не %2, как заявляет программа.</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>Этот уровень нельзя передать как %1.</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>Программа не ответила за %1 мс. Она должна печатать строку на каждое поле и сбрасывать буфер.</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>Программа ответила «%1» вместо одного числа от 0.</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>Эвристика дала сбой на этом поле:
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>Диапазон длин должен начинаться с 1 или больше и не кончаться раньше начала.</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>Номер части должен быть от 1 до числа частей.</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>Таких уровней больше нет: перебраны все.</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>Попыток подряд без нового уровня: %1, хотя уровни ещё могут быть. Попробуйте другой размер или длину.</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1 (В пределах лимитов не удалось узнать, был ли ход роковым.)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 толчок</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n толчок</numerusform>
            <numerusform>%n толчка</numerusform>
            <numerusform>%n толчков</numerusform>
        </translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 ход</translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n ход</numerusform>
            <numerusform>%n хода</numerusform>
            <numerusform>%n ходов</numerusform>
        </translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>Уровень пока некорректен. Посмотрите его проблемы.</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>Уровень нерешаем.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>Неизвестно: поиск достиг предела.</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>Уровень решаем.</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>Хватит ли меньшего числа, неизвестно.</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>Кратчайшее решение тогда: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>Кратчайшее решение тогда: максимум %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>При 50 сдаётся около половины пробующих.</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>Оценка не откалибрована: данных об игроках этой игры нет.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестно</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>Минимум толчков: %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>Минимум ходов: %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>Найденное решение: %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>Смен ящика: %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>Ходов, меняющих связь: %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>Роковых первых толчков: %1 из %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>Роковых первых ходов: %1 из %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>Невыясненных первых шагов: %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>Кратчайших решений: не меньше %1</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>Кратчайших решений: %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>Есть путь короче: в сохранённом решении %1</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>Сохранённое решение — единственное кратчайшее.</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>Сохранённое решение — одно из нескольких кратчайших.</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>Просмотрено позиций: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>нерешаем</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>та же длина</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>длиннее на %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>короче на %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>решается за %1</translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>нерешаем при предполагаемом порядке связывания</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>решается не более чем за %1</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>Этот ящик сдвигается</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>Этот ящик заканчивает на той цели</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>Ящик бывает на этой клетке</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>Игрок бывает на этой клетке</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>Эта цель заполняется раньше той</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>Не менее стольких толчков…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>Не менее стольких ходов…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>Этот модификатор срабатывает</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>Эти два атома связываются</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>Щёлкните клетку.</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>Щёлкните ящик.</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>Щёлкните его цель.</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>Щёлкните цель, которая заполняется раньше.</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>Щёлкните цель, которая заполняется позже.</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>Щёлкните один атом.</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>Щёлкните другой атом.</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>Щёлкните модификатор.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Проверка…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>Выполняется при предполагаемом порядке связей</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Выполняется</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>Есть обход через спорную связь</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>Есть обход: одно из решений его избегает</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>Выводы</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>Закрыть этот ответ</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>Всё пространство состояний. Позиций: %1, из них решаемых: %2.</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>Часть пространства состояний. Позиций: %1, из них с известной ценой: %2.</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>Истинная цена: %1.</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>Допустима на этом уровне: никогда не завышает.</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>Завышений не найдено, но это ничего не доказывает.</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>Несогласованна: шаг ценой %1 меняет оценку с %2 на %3.</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>Несогласованных шагов не найдено, но это ничего не доказывает.</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>Согласованна на этом уровне: ни один шаг не снижает её больше своей цены.</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>Несогласованна, так как завышает.</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>&amp;Проверить</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Стоп</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>&amp;Открыть как уровень</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>Судить по уже найденным позициям</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>Выберите алгоритм с эвристикой, например astar.</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>Проверка вычисляет истинную цену каждой позиции и сравнивает с ней эвристику.</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>Обход пространства состояний…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Контрпример</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>Оценки составляют %1% от неё.</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>Недопустима: оценка равна %1 там, где истинная стоимость %2.</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>Позиций с оценкой %1 и истинной стоимостью %2: %3. Вот одна.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>Истинная цена</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Оценка</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>Оценка и истинная стоимость. Чем крупнее точка, тем больше позиций; выше линии — завышение. Щёлкните точку, чтобы увидеть позицию</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>Поле</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>нужно %1</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>найдено %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>Конец</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>Глубина</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>Новая граница</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>Отсечённый потомок</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>Позиция на поле</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>Где остановить показ. Чтобы задать позицию, доиграйте до неё в главном окне</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>Шаг или глубина</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>П&amp;ерейти</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>Ос&amp;тановка:</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>Упо&amp;рядочить по сложности</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>Упорядочить коллекцию по оценке сложности уровней</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>Найти одинаковые уровни во всех открытых коллекциях</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Сортировать</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>Оценка сложности уровней…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>Упорядочено по оценке сложности. Уровни без оценки идут последними.</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>Сравнение уровней…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>Группа %1: %2 в %3</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>В открытых коллекциях нет одинаковых уровней.</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>Уровни группы совпадают с точностью до поворота, отражения, украшений и начального места игрока.</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>Найти ду&amp;бликаты</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>Сравнение</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Повторы</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Итоги</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Запуск</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Отмена</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>Остановить, сохранив полученные результаты</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>Открыть &amp;результаты…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>Показать файлы результатов таблицей</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>Сохранить таблицу или диаграмму</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Остановить и закрыть</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>Таблица в %1…</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>Отчёт в HTML…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>Диаграмма в %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>Нет уровня для сравнения.</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Открыть результаты</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>Файлы результатов (*.jsonl);;Все файлы (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>сравнение</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>Ср&amp;авнить…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>Устроить состязание алгоритмов</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>О&amp;ткрыть результаты…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>Результатов для полей, которые с тех пор изменились: %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>Результатов прежней версии, где поле не указано: %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>В таблице есть неэкспортированные результаты.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Добавить к ним</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Отбросить их</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>Выберите уровни и запуски или откройте эксперимент, затем запустите.</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>По уровням</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Ход поиска</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>Дать каждый уровень каждому запуску, по поиску на ядро</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>Папка для оценок</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>Ведомость и страницы…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>Показатель по уровням в %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>Ожидание</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>Выполняется: %1</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Выполняется</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Толчки</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Ходы</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Цена</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Раскрыто</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Порождено</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Память</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1 (спорно)</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>Длиннее на %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Запуск</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>Выяснено уровней</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Раскрыто узлов</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Достигнут предел</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Секунды</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>Текущий уровень</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Все уровни</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>Диапазон уровней</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>Первый уровень</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>Последний уровень</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>&amp;Уровни</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>Уровни эксперимента</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>&amp;Эксперимент</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>Открыть эксперимент</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>Эксперименты (*.json);;Все файлы (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>эксперимент</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Сохранить…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>Эксперимент выполняет эти команды, у которых все ваши права:</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>Я им доверяю</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Раскрыто</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Порождено</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>Узлов в секунду</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Фронт</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Глубина</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Память</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Отсечено: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>Дизайн</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>Оценка сложности</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>Уровень %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без названия</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Перетащить уровни</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Изменить название</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Изменить заметки</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Удалить уровни</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Переместить уровни</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>Добавить решения</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Черновик</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>Стереть</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>В поле не более %1 строк и %1 столбцов.</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>Эта коллекция только для чтения. Чтобы править, сохраните копию.</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>Двигайтесь стрелками; пробел завершает, Esc отменяет.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>Новый элемент</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>Одна или две буквы</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Символ</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>Электроны</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>Этот символ уже занят.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Предпросмотр</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Копировать</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>Копировать в буфер обмена</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Сохранить…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Уровни…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>Записать этот уровень или все в любом формате</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>Экспорт уровней</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>&amp;Решения…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>Записать или скопировать решения в любой нотации</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>Экспорт решений</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Изображение…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>Сохранить уровень в PNG, SVG или PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Экспорт изображения</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>&amp;Анимация или раскадровка…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>Показать решение уровня в виде GIF или ряда картинок</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>Экспорт анимации или раскадровки</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>Игровая &amp;веб-страница…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>Один файл, в котором эти уровни играются в любом браузере; его можно отправить другу</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>Экспорт игровой веб-страницы</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>&amp;Лист для печати…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>Разместить всю коллекцию на страницах PDF</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>Экспорт листа для печати</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>Со скином</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>Путь решения</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>Запретные клетки: мёртвые</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>Запретные клетки: углы</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>Доступная область</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>Расстояние в толчках</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>Застрявшие фигуры</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Формат:</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>Размер клетки:</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>Название и автор</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Тёмные цвета</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>Размер: %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>Рабочего решения пока нет.</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>Раскадровка в %1</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Анимированный GIF</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>Столбцы:</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>В анимации не более %1 ходов. Сначала сократите решение.</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Ходов: %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>Уровни:</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>Этот уровень</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Все уровни</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>Пропущено уровней, в которые нельзя играть: %1</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Бумага:</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Страниц: %1</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>С решениями</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>Сжатие повторов</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>Этот формат хранит не всё:</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>Рядом сохраняется %1.</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>Нотация:</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>Буквы LURD</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>Действия словами</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>Макро: каждый толчок</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>Пропущено нерабочих или незаконченных: %1</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 — файл самой коллекции. Выберите другой, чтобы ничего не потерять.</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Выбранные уровни</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>С черновиками</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>С личными заметками</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>С условиями и идеями</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>С адресами почты</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>Пропущено черновиков: %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>Подсказки и решения по запросу</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Сохранить изменения в %1?</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Сохранить копию…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>В %1 есть %n начатая партия; без сохранения она пропадёт.</numerusform>
            <numerusform>В %1 есть %n начатые партии; без сохранения они пропадут.</numerusform>
            <numerusform>В %1 есть %n начатых партий; без сохранения они пропадут.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>Сохранить с партиями</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Не сохранять</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>Сохранить партии</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Сохранённая партия</translation>
    </message>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>Не удалось открыть %1.
%2</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Перечитать</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>Выбрать кодировку…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 только для чтения.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Другая программа изменила %1 после открытия.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Перезаписать</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-копия</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Не хватило памяти</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>Формат файла %1 хранит не всё:
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>Сохранить как .bond…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Всё равно сохранить</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Сохранено: %1.</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>Ничего не сохранено, прежний файл не тронут.
%1</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>Больше не существует: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыт</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>Уровни (%1);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Простой текст</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>Перечитать файл в этой кодировке. Сохранение всегда идёт в UTF-8.</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>Буквы в %1 могли быть прочитаны неверно, и сохранение поверх исказит их. Названия и заметки выглядят правильно?</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>Выглядят правильно</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 сохранён в UTF-8. Прежние байты оставлены в %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Выводы</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>Проверено уровней: %1 из %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>Проверка ничего не нашла.</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>Замечаний: %1. Щёлкните, чтобы перейти.</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>Вставьте результаты, которые тестеры скопировали с веб-страницы.</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>Тестеров: %1. Щёлкните строку, чтобы увидеть ходы.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>Символ %1: %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>Созданные уровни</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>&amp;Создать уровни…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>Создать новые уровни, каждый со своим решением</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Генератор</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Создать</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>В коллекцию</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>Добавить выбранные уровни в текущую коллекцию</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>Укажите атомы как H, O, N, C или He через пробел.</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Зерно %1</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>Создано %1 из %2, зерно %3.</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>Добавить созданные уровни</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>Решить ещё можно. Спросите снова, чтобы узнать, где продолжить.</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Решить уже нельзя. Спросите снова, чтобы узнать, где ошибка.</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>Отсюда решение не найдено. Спросите снова, чтобы узнать, до какого хода оно есть.</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>Следующая — обведённая фигура. Спросите снова, чтобы узнать ход.</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>Решить было нельзя с самого начала.</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>С самого начала решение тоже не найдено.</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>Ход %1 всё испортил. Спросите снова, чтобы вернуться к моменту до него.</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>После хода %1 решить ещё было можно. Спросите снова, чтобы вернуться туда.</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>При предполагаемом порядке связывания решить уже нельзя. Спросите снова, чтобы узнать, где ошибка.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>Восстановить версию</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>Идея уровня своими словами</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Идея</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>Добавить условие</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>Указать, что должно делать каждое решение, и найти все обходы</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>Добавить &amp;условие</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>Условия</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>Нумерованные кольца на том, что названо в условиях</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>Убрать это условие</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>Показать обход</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>Воспроизвести решение, обходящее это условие</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Исправить…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>Перечислить одиночные правки, после которых условие выполняется</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>Задуманное решение больше не работает.</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>Решение за %1 короче задуманных %2.</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>Другое решение не длиннее задуманного.</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Задуманное</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>Другое</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>Воспроизвести оба с места расхождения</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>Не хватило памяти</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Внутренняя ошибка: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>Лучшее найденное</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>Решить</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>Сократить толчки</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>Сократить ходы</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>Сократить линии ящиков</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>Сократить смены ящика</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>доказано, что лучшее</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Без улучшения</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>Решён ранее</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>Нет исходного решения</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Завершено</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>Приостановлено, осталось %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>Выполняется, осталось %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>Ожидает, осталось %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>Решено: %1. Нерешаемых: %2. Невыясненных или некорректных: %3.</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>Улучшено: %1 из %2.</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>Всего %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Убрать</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Задания</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>Найденное заданием сохраняется</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Что делать</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>Эта коллекция</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Выбранные уровни</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Вся библиотека</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>Уровень, исчерпавший время, получит в %1 раза больше на втором проходе</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начать</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>Секунд на уровень</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>Библиотека пуста. Папки добавляются через Файл ▸ Библиотека.</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Сначала откройте или нарисуйте уровень.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Задание</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>До</translation>
    </message>
    <message>
        <source>After</source>
        <translation>После</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Итог</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Продолжить</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>Задание продолжается, пока вы правите и играете, и после перезапуска.</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>Решать или оптимизировать много уровней в фоне</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Задания…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, со спорной связью</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>Лаборатория поиска</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Наблюдение</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Сначала откройте или нарисуйте уровень.</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>&amp;Лаборатория поиска…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>Пройти поиск по шагам и испытать свою эвристику</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Рядом</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>Уменьшить дерево</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>Увеличить дерево</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>Крупный текст</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Во весь экран</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>Какой это уровень?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>Вариант &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>&amp;Легенда:</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>По знакам не понять, что есть что. Выберите вариант или напишите легенду.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>&amp;Почему он нерешаем?</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>Почему нерешаем?</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>С&amp;делать труднее</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>Усложнить</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>Перечислить одиночные правки, сильнее всего удлиняющие кратчайшее решение</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>&amp;Что если?</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Что если?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>&amp;Насколько он труден?</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>Сложность?</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>Щёлкните правку, чтобы применить её.</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>Кратчайшее решение сейчас: %1</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>Лишнего нет.</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>Лишняя фигура</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>Сделано правок (отменяются разом): %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>Оценка сложности: %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>Эта коллекция только для чтения.</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>Если убрать стену, сдвинуть фигуру на клетку, добавить или убрать фигуру, уровень не станет решаемым.</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>Что он заставляет &amp;делать?</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>Что нужно?</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>Найти, что делает каждое решение, начиная с самого неожиданного</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>Показать, что даёт добавление или удаление каждой стены и что лишнее</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>Оценить сложность или объяснить, почему он не решается</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>Уси&amp;лие</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>До %1 с на каждый поиск</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>На каждую клетку, правку или условие нужен один поиск</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>Проверяются только выделенные клетки.</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>Осталось неизвестно: %1. Дизайн ▸ Усилие даёт больше времени.</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>Не доказано ничего, что не видно с первого взгляда.</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>Так делает каждое решение; сначала самое неожиданное. Щелчок сохраняет пункт как условие.</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>Чтобы выполнялось «%1»:</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>Ни одна одиночная правка не даёт этого, сохраняя задуманное решение.</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>Каждая клетка показывает, как добавление или удаление стены меняет кратчайшее решение. Пол со знаком = лишний, как и фигура в кольце.</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>Убрать лишнее</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>Убрать лишнее</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>Много правок сразу…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>Кратчайшее решение сейчас: не более чем %1. После этих правок найдены только более длинные.</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>Ни одна одиночная правка его не удлиняет.</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>Кратчайшее решение не доказано, поэтому неизвестно, что лишнее. Стены вокруг лучшего известного решения могут исключить более короткое.</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>Сохранить только лучшее известное решение</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>Поиск остановлен, так как поле изменилось.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Лучшее найденное</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Оптимизация…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>Более короткого решения не найдено.</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>«Игра ▸ Воспроизвести решение» покажет найденное.</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>Улучшено: было %1, стало %2.</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>Улучшить решение</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>Поиск остановлен, так как вы покинули его уровень.</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>Идёт оптимизация: %1…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>У уровня %1 теперь есть более короткое решение.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>Ящиков: %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>Атомов: %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>Тестеры: %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Сложность: %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Черновик</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>Уровень %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>Найти уровень во всех ваших коллекциях</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Некорректен</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Нерешаем</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>Решаем</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Решён вами</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>Чтение файла %1 из %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>Не удалось прочитать файлов: %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>Не удаётся проиндексировать библиотеку: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Уровень %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Автор</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Размер</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Фигуры</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Ходы</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Толчки</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>Открыть этот уровень</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>Папки и архивы</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Добавить папку…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>Добавить архивы или файлы…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Убрать из библиотеки</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>Файлы остаются на месте, как и ваши рекорды</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>Этого уровня нет в библиотеке, но вы его решили.</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>Этого уровня нет в библиотеке, и вы его не решали.</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>Ни один уровень не начинается с этой позиции. Уровней с таким же полом: %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>Добавьте папки и архивы с вашими уровнями. Ничего не копируется и не перемещается.</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>Уровней: %1. Показаны первые %2.</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>Уровней: %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Библиотека…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>Вы решили этот уровень.</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>Вы не решали этот уровень.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>&amp;Закрепить клетки</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>Щёлкните клетки, которые генератор не должен трогать</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>Закреплена: генератор её не трогает</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Наст&amp;ройки…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>Язык, оформление и действия при запуске</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Тём&amp;ная тема</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>Переключить светлое и тёмное оформление</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (машинный перевод)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>Показывать окно на этом языке</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Мышь и клавиши</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>Как рисовать мышью и клавиатурой</translation>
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
        <translation>Левая кнопка: применить инструмент
Правая кнопка: стереть
Средняя кнопка: сдвинуть вид
Колесо: масштаб

Стрелки: двигать курсор
Пробел: применить инструмент под курсором
Shift и стрелки: тянуть
Delete: стереть
Esc: отмена

Остальные клавиши указаны в меню.</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>&amp;О Sokosmith</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>Версия и лицензия</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
Мастерская для рисования и решения уровней Sokoban и Sokobond.

Свободная программа под лицензией GNU General Public License версии 3.
Примеры уровней и переводы созданы машиной.</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>Добро пожаловать! Полосы отмечают клетки, с которых ящик не дойдёт до цели.</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>Играть</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>Нарисовать уровень</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Открыть файл…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Руководство</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержание</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>Прочитать о текущей панели (на английском)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>Показатель</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Узлы</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Память</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Достигнут предел</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Раскрыто узлов</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Секунды</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>Память в МиБ</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>Добавить условие</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>В каждом решении не менее стольких толчков:</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>В каждом решении не менее стольких ходов:</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc отменяет.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>Выбранный узел</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>Узел</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>Исход</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>Открытый список: %1, показаны первые %2</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>Открытый список: %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Потомки</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>Потомки %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>За этим сообщением следуют другие</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>Алгоритм:</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>Как искать</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>Найти:</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>Любое решение или доказанно кратчайшее</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Шаг:</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>Что считать одним шагом поиска</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>Один толчок</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>Один ход</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>Отсечение:</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>Какие мёртвые позиции отбрасывать</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>Запретные клетки</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>Бонус:</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>Вычитается из цены за каждый ящик на цели</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>Перепроверка:</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>Как часто для повторного состояния проверяется более дешёвый путь</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Зерно:</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>Избегать спорных связей</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>Не делать ходов, где важен порядок связывания</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>Эвристика:</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>Как оценивать расстояние до решения</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Формула:</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>Например, 2 * manhattan + open_goals. Имена подсказываются при вводе</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Вес:</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>На что умножается эвристика</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Ширина:</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>Сколько позиций каждого слоя хранится</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>Время:</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>Максимум на один уровень</translation>
    </message>
    <message>
        <source> s</source>
        <translation> с</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>Память:</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>Максимум на один поиск. Автоматически: половина памяти на всю серию</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> МиБ</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>Потоки:</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>На скольких ядрах искать</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Все ядра</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>Может завышать оценку.</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>Любое решение</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>Определяет случайные решения поиска</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Таблица:</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>Сколько позиций он помнит. При 0 — только свой путь</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Команда:</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>Читает поля, каждое до пустой строки, и печатает для каждого число</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>Введите её команду и нажмите Enter.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>Об&amp;зор набора…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>Увидеть все уровни сразу, проверить их и прочитать результаты тестеров</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>Обзор набора</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>Место в наборе</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>Ящики или атомы</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Толчки</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Ходы</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Сложность</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>Оставить этот порядок</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Сортировать</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Черновик</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Черновики не экспортируются</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Сортировка</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Вставить результаты</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Проверка</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>Тестеры</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>В буфере обмена нет результатов с веб-страницы.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>Закрепить панели</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>Открепите панели, чтобы перетаскивать их за заголовок</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Сбросить расположение</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>Вернуть панели на исходные места</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>Где они расходятся</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>Они различаются только порядком и переходами.</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>Они расходятся с самого начала.</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>Они расходятся после толчка %1, который показан.</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>Они расходятся после хода %1, который показан.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>&amp;Только эта плитка</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>Уровень из изображения</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>&amp;Плитка в пикселях:</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>Чтобы исправить плитку, щёлкните её и укажите, что это. Сетку можно двигать мышью и растягивать за синие маркеры.</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>&amp;Стена</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>П&amp;ол</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>&amp;Цель</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Ящик</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>Ящик &amp;на цели</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>&amp;Игрок</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>И&amp;грок на цели</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>Проверьте плитки со знаком вопроса.</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>Сомнительных плиток нет.</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>&amp;Взять этот уровень</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Изображение</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>Ход %1 из %2</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>Тяг: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Толчков: %1</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>Ваш минимум ходов: %1, толчков: %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>Ваш минимум ходов: %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>Эта позиция мёртвая: решить уже нельзя.</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>Решено, со спорной связью.</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>Спорная связь: сама игра может связать другие атомы.</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Решено!</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Поиск…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Пробел запускает показ. Сделайте ход, чтобы играть самому.</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>Стрелки тянут, Shift — отойти. Щёлкните пол, чтобы начать там.</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>Ходите стрелками, щелчком или перетаскивайте ящик.</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>Ходите стрелками или щелчком.</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>Решить ещё можно.</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Пока неизвестно</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>При предполагаемом порядке связывания эта позиция мёртвая.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>Ящик можно доставить сюда.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>Ваша партия сохранена. Начните игру снова, чтобы продолжить её.</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>Это новый личный рекорд.</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>Уровень изменился. End воспроизведёт %n ход вашей партии, который ещё подходит.</numerusform>
            <numerusform>Уровень изменился. End воспроизведёт %n хода вашей партии, которые ещё подходят.</numerusform>
            <numerusform>Уровень изменился. End воспроизведёт %n ходов вашей партии, которые ещё подходят.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>Партия продолжается с того же места. Home возвращает в начало.</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>У этого уровня есть другая начатая партия. К ней ведёт «Игра ▸ Сменить партию».</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Сохранённая партия</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>Прежняя партия сохранена на панели «Решения».</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>Эти ходы не удаётся прочитать.</translation>
    </message>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>Шаг %1 недопустим, поэтому показ кончается перед ним.</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>В этот уровень нельзя играть, пока не исправлены его проблемы.</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Сыграно</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>Отсюда решения нет. Сначала отмените несколько ходов.</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>Отсюда решение не найдено.</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>В этот уровень играть нельзя. Esc возвращает к редактированию.</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>Игра окончена, так как этот уровень пуст.</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>В буфере обмена нет ходов, подходящих этому уровню.</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Вставлено</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>Добавить наименьший уровень, который решают эти ходы?</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Добавить уровень</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>В буфере обмена нет ходов, подходящих к этой позиции.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Файл с вашим прогрессом повреждён, часть данных могла пропасть. Спасено записей: %1. Прежний файл сохранён как %2.</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>Ваш прогресс не сохраняется: %1 создан более новой версией Sokosmith.</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>Ваш прогресс не сохраняется в %1: %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Ваше лучшее</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>Открывать последние файлы при запуске</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Все уровни</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>Уровень выбранной строки</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>Заполнить нарисованную комнату</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Легко</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Средне</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Трудно</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Игра</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>Игра для новых уровней</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Сложность</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>К какой длине решения стремиться</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>Не более, считая внешние стены</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Фигуры</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>Ящиков или атомов на каждом уровне</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Атомы</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>Символы атомов каждого уровня; пусто — любые</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Уровни</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>Сколько уровней создать</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Зерно</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>Одно и то же зерно даёт одни и те же уровни. «Авто» каждый раз берёт новое</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Удвоитель</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Вращатель</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>Ставить этот модификатор на каждый уровень Sokobond</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>Сохранить внешнюю стену и закреплённые клетки текущего уровня</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>Сначала нарисуйте комнату с замкнутой стеной.</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>Закрепить можно только одного игрока.</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>Для фигур слишком мало незакреплённого пола.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>У атомов нечётное число электронов.</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Уровню Sokobond нужно от 2 до %1 атомов.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Авто</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>Лучшее найденное</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Из %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Out of memory</source>
        <translation>Не хватило памяти</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>Автосохранение не работает, сохраняйтесь чаще. %1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith был закрыт некорректно. Несохранённая работа восстановлена: сохраните её или закройте, чтобы отбросить.</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>Не удалось восстановить %1.
%2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>Второй поиск. Выберите или введите, например astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>Выбранный запуск текстом. Список вроде weight=1,2,3 даёт запуск на каждое значение</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>Запус&amp;ки</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Добавить</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>Добавить копию выбранного запуска, чтобы изменить её ниже</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>У&amp;брать</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>Добавить &amp;свою программу</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>мой</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>Выставить решатель, написанный вами</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>Оценить &amp;группу…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>Папка, где у каждой работы своя папка</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Имя:</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Команда:</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>Как она получает уровень: строками, исходным файлом или в формате</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>Передавать:</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>Оболочка запускает её с уровнем на стандартном вводе и в файле {}. Это не песочница.</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>Каждой программе нужны имя и команда.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>Название, автор или коллекция</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>Что за уровень на поле или снимке в буфере обмена, и решал ли я его?</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>Решён или нет</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Решён вами</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>Не решён вами</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>Решение неизвестно</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>Ящиков или атомов от</translation>
    </message>
    <message>
        <source>to</source>
        <translation>до</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>Размер до</translation>
    </message>
    <message>
        <source>any</source>
        <translation>любое</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>Показать все уровни</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>Найти вставленный уровень</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>В буфере обмена нет уровня.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>Выберите завершённую строку. Для файла результатов сначала откройте его уровни.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>Не проверено: воспроизведение слишком долгое</translation>
    </message>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>Не работает: уровень некорректен</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>Не работает: шаг %1 недопустим</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>Не работает: ходы не читаются</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n тяга в обратную сторону</numerusform>
            <numerusform>%n тяги в обратную сторону</numerusform>
            <numerusform>%n тяг в обратную сторону</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, со спорной связью</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>Не закончено: %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>Не работает: не решает уровень</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Решение %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Переименовать решение</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Удалить решение</translation>
    </message>
    <message>
        <source>intended</source>
        <translation>задуманное</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>Лучшее по ходам</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>Лучшее по толчкам</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>&amp;Копировать решение</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>Копировать ходы выбранного решения</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>Встав&amp;ить решение</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>Добавить ходы из буфера обмена, в любой нотации</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>&amp;Удалить решение</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>Убрать выбранное решение из уровня</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копия</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Решения</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>Дважды щёлкните решение, чтобы воспроизвести его.</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>Сыгранные и найденные решения хранятся здесь, вместе с уровнем.</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>&amp;Задуманное решение</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>Отметить выбранное решение как задуманное</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>Отметить задуманное решение</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>Два рядом</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>Воспроизвести два выбранных решения с места расхождения</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Рядом</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Задуманное</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>Лучшая позиция на сейчас</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>«Решить» ищет решение уровня и показывает найденное.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Дополнительно</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>Показать параметры и счётчики поиска</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>Значения h и f узла, раскрываемого на каждом шаге</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>Остановить, сохранив найденное</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>Выяснено</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Место</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Запуск</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>На пределе</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Слишком длинных</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Узлы</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>Работа</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>Верных</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Кратчайших</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Излишек</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Неверных</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Сбой</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>Уровней: %1. Излишек — длина сверх доказанной кратчайшей.</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>Узлы и время — по уровням, решённым всеми запусками: %1 из %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>Перейти в начало</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>На ход назад</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>На шаг назад</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Пуск или пауза</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>На ход вперёд</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>На шаг вперёд</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Перейти в конец</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>Перетащите к любому ходу</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>Перетащите к любому шагу</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Скорость показа</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n ход/с</numerusform>
            <numerusform>%n хода/с</numerusform>
            <numerusform>%n ходов/с</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n шаг/с</numerusform>
            <numerusform>%n шага/с</numerusform>
            <numerusform>%n шагов/с</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>раскрыт</translation>
    </message>
    <message>
        <source>open</source>
        <translation>открыт</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>путь дешевле</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>решение</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>повтор</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>отсечён</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>за границей</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>свёрнуто</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>Дерево поиска</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>Ни один из следующих шагов записи не подходит под условие остановки.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>дерево</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Экспортировано в %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>Запись как веб-страница…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>Дерево в %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>Веса ящиков</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>Щёлкните ящик и введите его вес. Ход стоит 1, а толчок — ещё и вес ящика.</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Ящик</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Вес</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>Главная панель</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Уровень</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Инструменты</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>И&amp;гра</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Решить</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Дизайн</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Экспорт</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>С&amp;лои</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Панели</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>Показать или скрыть эту панель</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>Эта правка ломает %n сохранённое решение. Ничего не удалено.</numerusform>
            <numerusform>Эта правка ломает %n сохранённых решения. Ничего не удалено.</numerusform>
            <numerusform>Эта правка ломает %n сохранённых решений. Ничего не удалено.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>Эта правка убирает %n условие.</numerusform>
            <numerusform>Эта правка убирает %n условия.</numerusform>
            <numerusform>Эта правка убирает %n условий.</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>&amp;Изучение поиска</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Черновик</translation>
    </message>
</context>
</TS>
