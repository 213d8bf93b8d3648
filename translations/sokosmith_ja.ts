<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>保存された解答 %n 件が再生できなくなっています。削除はしていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>次を表示</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message>
        <source>Cut</source>
        <translation>切り取り</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>このテキストにレベルはありません。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>%n 個のレベルをテキストとしてコピーしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>%n 個のレベルを切り取りました。</numerusform>
        </translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>ブロックは編集中にだけ貼り付けられます。</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>題名・作者・メモで絞り込み</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>レベルを追加します</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>複製(&amp;U)</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>選択したレベルのコピーを追加します</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>削除(&amp;L)</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>選択したレベルを削除します</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上へ移動</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>選択したレベルを前へ移動します</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下へ移動</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>選択したレベルを後ろへ移動します</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>前のレベル(&amp;P)</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>前のレベルへ移動します</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>次のレベル(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>次のレベルへ移動します</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>レベルを検索(&amp;F)</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>レベルの追加</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>レベルの複製</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>レベルを並べ替えるか、重複を探します</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>下書きはエクスポートされません</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 はプログラムの付属品です。解答を残すにはコピーを保存してください。</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 は読み取り専用です。解答を残すにはコピーを保存してください。</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>コピーを保存…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>後で</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>コレクション</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>プレイヤーへのコメント</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>非公開のメモ</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 はディスク上にありません。保存すると元に戻ります。</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 はディスク上で変更されました。</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>こちらを残す</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Close this collection</source>
        <translation>このコレクションを閉じます</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (読み取り専用)</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>レベルのドロップ</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>開いているコレクションを一覧します</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>直前の変更を取り消します</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>取り消した変更をやり直します</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>消去(&amp;E)</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>選択範囲またはカーソルのマスを消去します</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>盤面全体を選択します</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>右に回転</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>選択範囲またはレベルを時計回りに回します</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>左に回転</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>選択範囲またはレベルを反時計回りに回します</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>左右反転</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>選択範囲またはレベルの左右を入れ替えます</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>上下反転</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>選択範囲またはレベルの上下を入れ替えます</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>レベルの周りの空の行と列を取り除きます</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>壁で囲む</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>レベルの開いている所を壁でふさぎます</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>選択した範囲またはレベルをクリップボードへ移します</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>選択した範囲またはレベルをテキストとしてコピーします</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>箱の重さ(&amp;W)…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>各箱を1回押すコストを決めます</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>箱の重さ</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>必要以上に厚い壁を取り除きます</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>行を挿入</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>選択範囲またはマウスの下のマスの上に行を追加します</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>列を挿入</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>選択範囲またはマウスの下のマスの左に列を追加します</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>行を削除</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>選択した行またはマウスの下の行を削除します</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>列を削除</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>選択した列またはマウスの下の列を削除します</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>クリップボードのレベル、手順、スクリーンショット、またはブロックを追加します</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>余白を切り取る</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>厚い壁を削除</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>先にレベルを完成させてください。それまではどの壁も必要かもしれません。</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 ファイル (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>%1 に書き出す内容がありません。</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>競合する結合</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>開けるのはこのコンピューター上のファイルだけです。</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>このテキストにレベルはありません。</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>レベルのドロップ</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>サンプルを開く(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>このコレクションを保存します</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>別の名前や形式で保存します</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>次のコレクション</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>次のタブへ移動します</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>このコレクションを閉じます</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>ワークベンチを閉じます</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>一覧を消去</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>開いたファイルの履歴を消します</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>これらのレベルのコピーを開きます</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>cavepacker-data の定番コレクション (読み取り専用)</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>レベルのファイル、またはスクリーンショットを開きます</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>すべて閉じる(&amp;L)</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>すべてのコレクションを閉じます</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 手目</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>%1–%2 手目</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>新しい倉庫番コレクション(&amp;N)</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>倉庫番レベルの新しいファイルを作ります</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>新しい Sokobond コレクション(&amp;B)</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Sokobond レベルの新しいファイルを作ります</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>新しい %1 コレクション</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>新しい倉庫番レベル(&amp;B)</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>箱とゴールを置く空の部屋を追加します</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>新しい Sokobond レベル(&amp;D)</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>原子を置く空の部屋を追加します</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>新しい %1 レベル</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>ヒートマップを表示(&amp;H)</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>直前の探索がノードを使った場所を示します</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>ヒートマップ: この探索で印の付いたマスはありません。</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>ヒートマップ: レベルを解くと、探索がノードを使った場所が表示されます。</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>ヒートマップ: 各マスへ駒を動かす探索ノードの割合</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>履歴(&amp;H)</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>このレベルの以前のバージョンを表示します</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>このバージョンを残す(&amp;K)…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>現在のレベルに名前を付けて履歴に残します</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>バージョンを復元(&amp;R)</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>選んだバージョンに戻します（1 回で元に戻せます）</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>バージョンを削除(&amp;V)</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>選んだバージョンを履歴から削除します</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>残す…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>レベルの履歴ファイルが壊れていました。救出したバージョン: %1。古いファイルは %2 として残しています。</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>レベルの履歴は %1 に保存されていません: %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>新しいバージョンの Sokosmith のファイルです。</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>このバージョンを残す</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>名前:</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>保存済み</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>このレベルを編集すると、バージョンがここに残ります。</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>枠は各バージョンの変更箇所です。</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n 押し</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n 手</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>難易度 %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>取り込み</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>ジョブ…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>ジョブを一時停止しました: %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>判定と最良解のファイルが壊れていました。救出した記録: %1。古いファイルは %2 として残しています。</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>2 回目: %v / %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>レベル %v / %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>表を表示</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>判定・最良解・ジョブを %1 に保存できません: %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>新しいバージョンの Sokosmith のファイルです。</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>どの手？</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>最初の手:</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>最後の手:</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>解決</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>未展開</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>ステップ %1 で展開</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>より安い経路に置換</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>ビームから除外</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>追加（解）</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>%1 を改善</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>改善</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>%1 と重複</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>重複</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>枝刈り: %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>閾値を超過</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>深さ %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1（ゴール側から）</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>このマスから箱はゴールに届きません。</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>箱は 2×2 のかたまりの中にあり、動かせません。</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>箱どうしが固まり、1 つはゴールにありません。</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>すべての箱にゴールを割り当てられなくなりました。</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>囲いを先に開く必要があるか、二度と開けません。</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>この局面には解がないと証明されています。</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>ステップ %1 / 記録済み %2（探索はこの先も続きます）</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>%n ステップ後:</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>これより短い解はありません。</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1: 最短解の %3 より %2 多いです。</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>探索はノードの %L1% をここで使いました。</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>前のレベル</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>次のレベル</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>盤面</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>このレベルについて</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>戻す</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>解</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>自分の手に戻る</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>1 手戻る</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>1 手進む</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>手数: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>押し数: %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>クリア: %1 / %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>ヒントあり</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>クリア！</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>ヒントを使ってクリアしました。</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>すべてのレベルをクリアしました！</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>× の箱はもうゴールに運べません。</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>そこへは行けません。</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>箱の行き先を選んでください。</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>印の箱をこの向きに押します。</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>印のマスにこの向きで入ります。</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>%1 手目の後で解答から外れました。そこから:</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>解答: %1 / %2 手。動かすと続きを遊べます。</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>競合する結合があります。</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>すべての箱をゴールへ押してください。</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>自由電子がなくなるまで原子を結合してください。</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>タップで移動、箱はドラッグ、スワイプで 1 歩、ピンチで拡大。</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>タップで移動、スワイプで 1 歩、ピンチで拡大。</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>キー: 矢印で移動、Z 戻す、Y やり直す、R 最初から、H ヒント、P 一時停止、+ と − で拡大縮小、Page Up と Page Down でレベル切り替え。</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>輪の付いた原子を動かします。</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>点は自由電子です。それを持つ原子どうしは触れると結合します。</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>スプリッターは横切る結合を切ります。</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>ダブラーは横切る結合を増やします。</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>ローテーターは横切る結合を回します。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>結果をコピー</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>このレベルの手順をコピー</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>貼り付けた結果を読み込む</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>コピーしました。作者へのメッセージに貼り付けてください。</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>テキストを選択しました。コピーできます。</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>読み込んだレベル: %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>別の端末の進み具合を移すには、その結果を上の欄に貼り付けてください。</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>このブラウザーは進み具合を保存しません。閉じる前に結果をコピーしてください。</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>このページはゲームで、JavaScript が必要です。ファイルを保存し、JavaScript を有効にしたブラウザーで開いてください。</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>盤面を説明</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>%1 行 %2 列</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>床</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>ゴール</translation>
    </message>
    <message>
        <source>box</source>
        <translation>箱</translation>
    </message>
    <message>
        <source>you</source>
        <translation>あなた</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1（自由電子: %2）</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>%2 から %3 への %1 重結合</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>%1 の右下:</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>ja</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>原子 %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>箱が %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>ゴールが %n 個</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>プレイ(&amp;P)</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>レベルを変更せずにプレイします</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>逆からプレイ(&amp;R)</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>箱をゴールから初期位置へ引きます</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>解答を再生(&amp;S)</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>分かっている最短の解答を見ます</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>再生／一時停止(&amp;U)</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>再生を開始または一時停止します</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>直前の手・移動・ドラッグを取り消します</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>次の手・移動・ドラッグを行います</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>最初から(&amp;T)</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>最初へ移動します</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>最後へ(&amp;E)</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>最後へ移動します</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>ヒント(&amp;H)</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>ここから解く(&amp;F)</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>この局面から探索して残りを進めます</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>途中経過を保存(&amp;K)</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>この手順をレベルの解答に追加します</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>編集(&amp;D)</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>途中経過を残して編集に戻ります (Esc)</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>押すたびに少しずつ教えます</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>このレベルのもう一つの進行中のゲームに移ります</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>次の未クリア(&amp;N)</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>まだクリアしていない次のレベルをプレイします</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>ここでプレイできるレベルはすべてクリアしました。</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>手を戻す(&amp;M)</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>手をやり直す(&amp;O)</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>ゲームを切り替え(&amp;G)</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>この局面から新しいレベル(&amp;W)</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>現在の局面から始まるレベルを追加します</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1（%2 手目から）</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>この局面から新しいレベル</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>前の押し</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>直前の押し（Sokobond では直前の結合の変化）に戻ります</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>次の押し</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>次の押し（Sokobond では次の結合の変化）に進みます</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>手をコピー…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>盤上の手の一部をコピーします</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>ここに手を貼り付け</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>クリップボードの手をこの局面から指します</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>問題点</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>ほか %1 件。</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>このファイルの解があなたの記録より良いレベル: %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>オープンリスト: %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>このページには JavaScript が必要です。</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>このページはステップ %1 で終わります。</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Lower bound: %1</source>
        <translation>下界: %1</translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>どの解答も %n 手以上かかります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>どの解答も %n 押し以上かかります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n 手</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n 押し</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>解けました</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>時間切れ</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>メモリ不足</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>断念</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>最少押し数</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>最少手数</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>押し数、次に手数</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>手数、次に押し数</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>禁止マス</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>2×2 の塊</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>マッチング</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>囲い</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>パターン</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>行き詰まり</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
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
        <translation>解けました: %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>最適と証明済み: %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>競合する結合に依存しています。</translation>
    </message>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>範囲: %1〜%2</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>最短の解答は %1〜%n 手です。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>最短の解答は %1〜%n 押しです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>誤答</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>最小コスト</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>コスト: %1</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>箱ライン最少</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>箱の持ち替え最少</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>箱ライン、次に押し</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>箱の持ち替え、次に押し</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>手数</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>押し数</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>箱ライン</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>箱の持ち替え</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>連続押し</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>プレイヤーライン</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>コスト</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1（元は %2）</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>手数を最適化</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>押し数を最適化</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>箱ラインを最適化</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>箱の持ち替えを最適化</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>ファイルに結果がありません。</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>メモリ不足</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>この結果は新しいバージョンの Sokosmith のものです。</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>%1 の結果は途中で切れているため、一部のレベルがないかもしれません。</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>結果を貼り付け</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>このコレクションに同じ盤面がないため取り込みませんでした: %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>結果を貼り付けたレベル: %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>この結果のコレクションを開いてから、もう一度貼り付けてください。</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>この押しが安全かどうかは不明です。</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>安全: この押しの後もレベルは解けます。</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>推定した結合順では致命的です。</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>致命的: この押しの後はレベルを解けません。</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>%1.</source>
        <extracomment>Ends a sentence.</extracomment>
        <translation>%1。</translation>
    </message>
</context>
<context>
    <name>SkinMenu</name>
    <message>
        <source>S&amp;kin</source>
        <translation>スキン(&amp;K)</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>スキン %1 を読み込めませんでした: %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>スキンを使わない標準の外観</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>スキンを読み込む(&amp;L)…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>スキンを読み込む</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>スキン (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>YASC や JSoko で使われるタイル画像</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>解答の追加</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>解く(&amp;S)</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>ソルバーパネルの設定でこのレベルを探索します</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>すべてのレベルを解く(&amp;A)</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>有効な解答のないレベルをすべて探索します</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>中止(&amp;C)</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>探索を止めます</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>押し数を最適化(&amp;P)</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>解答の押し数を減らします</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>手数を最適化(&amp;M)</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>解答の手数を減らします</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>ソルバー</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1 (最少)</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>自動判定(&amp;L)</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>編集のたびにバックグラウンドで探索します</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>このレベルが今のままで解けるかどうか</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>その他の最適化</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>同点は他の指標で決めます</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>箱ライン</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>箱の持ち替え</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>範囲内の手数…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Sokosmith %1 で証明済み</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>最近のファイル</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>取り消す</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>最後に解けた状態まで編集を元に戻します</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>鉛筆</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>鉛筆: 1 マスずつ描きます。右ボタンで消去</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直線</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>直線: 端から端へドラッグします</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>長方形</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>長方形: 壁なら部屋を、それ以外は塗りつぶした範囲を描きます</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>塗りつぶし</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>塗りつぶし: つながった同じマスをすべて塗ります</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>駒を移動</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>移動: 駒をドラッグします。クリックすると行ける場所を表示</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>選択: 移動・コピー・回転・反転する範囲を選びます</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>左右対称に描く</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>描いた内容を左右の反対側にも描きます</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>上下対称に描く</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>描いた内容を上下の反対側にも描きます</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>その他の元素</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>独自の元素</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>新しい元素…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>記号と電子の数で元素を定義します</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>その他</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>%n 押しで解けます</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>%n 手で解けます</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>無効なレベル</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>未判定</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>%n 手で解けます（競合する結合あり）</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>推測した結合順序では解なし</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>余詰あり</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>作意より短い解あり</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>未証明の必須条件あり</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>必須条件はすべて成立</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>マスを大きくします</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>マスを小さくします</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>ウィンドウに合わせる(&amp;F)</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>盤面全体を表示します</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>盤面に表示する印を選びます</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>禁止マス: すべての死にマス</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>箱が 1 つだけでもゴールに届かないマスを斜線で示します</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>禁止マス: 角のルール</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>角と、角の間の壁沿いを斜線で示します</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>手詰まりの箱と原子</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>固定・手詰まり・完成不能の駒に印を付けます</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>歩ける範囲</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>プレイヤーが歩けるマスを点で示します</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>選択中の駒</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>押し距離</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>各マスから最も近いゴールまでの押し数</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>マウス位置の行と列 (0 から)</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>選んだ駒の安全な押し方と行ける場所</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>既知の最良解で各駒（または選んだ駒）が通る道</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>%1 の箱は、ほかの箱がなくてもゴールに届きません。</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>%1 の箱は、ほかの箱がなくても同時にはゴールに届きません。</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>%1 の原子は結合を完成できません。</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>%1 の原子は同時には結合を完成できません。</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>%1 のゴールにはどの箱も届きません。</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>%3 の %2 個のゴールのどれかに届く箱は %1 個だけです。</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>箱が互いに動きを封じているため、ゴールにない箱はそのままです。</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>電子の総数が奇数ですが、結合は 1 本につき 2 個を使います。</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>どう動かしても、結合する %2 個の原子のうち同時に結合を完成できるのは最大 %1 個です。</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>どのゴールにも届き、箱をどれか 1 個除けば残りは置けます。%1 個すべてがあると互いに邪魔になります。</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>解がないことは証明済みですが、原因の探索は上限に達しました。</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>個数は 1 から %1 にしてください</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>各辺は %1 から %2 マスにしてください</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>レベルには箱 1 個か原子 2 個が必要で、駒とギミックはそれぞれ %1 個までです</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>部屋、原子、ギミックのどれかが別のゲームのものです</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>部屋の壁が閉じていません</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>固定するマスは部屋の中に置き、プレイヤーは 1 人までにしてください</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>固定されていない床が駒に対して少なすぎます</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>電子の数が奇数なので、すべての原子が結合することはありません</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>倉庫番テキスト</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>倉庫番 XML</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Sokosmith コレクション</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Sokobond の単純な格子</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Sokobond の間隔付き格子</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Sokobond の寸法付き形式</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>%1 行 %2 列: %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>レベル %1: %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>ファイルが上限の %1 MiB を超えています</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>ファイルを読むためのメモリが足りません</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>読み込めません: %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>開けません: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>これはフォルダーで、レベルのファイルではありません</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>ファイルが空です</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>盤面が見つかりません。盤面の行は # などの壁で始まり、壁で終わります</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>上限の %1 行を超えています</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>上限の %1 レベルを超えています</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>盤面の合計が上限の %1 マスを超えています</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>解答が上限の %1 手を超えています</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>解答のグループの入れ子が上限の %1 を超えています</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>bond 形式のバージョン「%1」には新しい Sokosmith が必要です</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>文字コード「%1」は不明です</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>独自の実体や属性を宣言する XML は読み込みません</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>この XML は SLC ではありません。ルートが SokobanLevels ではありません</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>%1 として正しくないバイトを置き換えました</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>盤面の最初の行は字下げが失われているようなので、壁が閉じるように右へ %1 ずらしました</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>合計 %1 個の盤面で、壁が閉じるように最初の行をずらしました</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>新しい版の Sokosmith が書いたファイルなので、題名や下書きの一部がメモとして表示されることがあります</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>盤面が上限の %1×%2 マスを超えています</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>展開した盤面が上限の %1 文字を超えます。盤面は縦横とも最大 %2 マスです</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>繰り返し回数が 0 です</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>繰り返し回数の後に記号がありません</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>「(」が閉じていません</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>「)」に対応する「(」がありません</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>括弧の入れ子が上限の %1 段を超えています</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%2 列目の %1 は倉庫番の記号ではありません</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%2 列目の %1 は壁・床・既知の原子のどれでもありません</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%2 列目の %1 は角にあります。角に置けるのは /、+、@ だけです</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%2 列目の %1 はマスの間にあります。置けるのは結合次数 1〜4 だけです</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%2 列目の %1 はマスの間にあります</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%2 列目の %1 は先頭行の大きさ (%3 %4) の外にあります</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n 行</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n 列</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%2 列目の %1 は盤面の上に挙げた元素にありません</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>「element」、x 以外の小文字、記号、電子数の順に書いてください</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>記号が上限の %1 バイトを超えています</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>行数、列数、元素数が必要です</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>元素 (1 文字と電子数) が必要です</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>盤面の後にプレイヤーの原子の行と列がありません</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>プレイヤーのマス %1 に原子がありません</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>%1 行目は完全な結果ではないため読み飛ばしました</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>%1 行目は途中で切れているので飛ばします</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>%1 行目は --json が書く形の結果ではありません</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>%1 を保存できません: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>ファイルではありません</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>Sokosmith で開ける上限を超えています。コレクションを分割してください。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>%1 形式には%2を保存できません。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>%1 形式にはレベル %3 の%2を保存できません。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>%1 形式にはレベル %3 の%2を保存できません。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation> %1 の盤面 (レベル全体) </translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>コレクションのメモ</translation>
    </message>
    <message>
        <source>title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>ギミック</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>描いた結合</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>独自の元素</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>不規則な配置</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>テキスト中の制御文字</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>コレクションのメモ中の制御文字</translation>
    </message>
    <message>
        <source>Sokoban</source>
        <translation>倉庫番</translation>
    </message>
    <message>
        <source>Sokobond</source>
        <translation>Sokobond</translation>
    </message>
    <message>
        <source>the board has %1 rows and %2 columns, and the limit is %3 of each</source>
        <translation>盤面は %1 行 %2 列ですが、上限はどちらも %3 です</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>プレイヤーがいません</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>プレイヤーが %2 に %1 人います</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 など</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>箱が %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>ゴールが %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>このレベルには%1、%2あります</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>このレベルには箱もゴールもありません</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>%1 の箱は壁でプレイヤーから隔てられています</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>%1 のゴールは壁でプレイヤーから隔てられています</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>%1 で壁が途切れていて、プレイヤーが外へ出られます</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>すべての箱が最初からゴールの上にあります</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>原子が %1 個ありますが、上限は %2 個です</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>原子がありません</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>プレイヤーの原子がありません</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>プレイヤーの原子が複数あります: %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>%1 の原子は壁の上か盤面の外にあります</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>%1 に原子が 2 つあります</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>%1 の原子の電子は %2 個ですが、元素が持てるのは 0 から %3 個です</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>%1 から %2 への結合は隣り合う原子を結んでいません</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>%1 から %2 への結合の次数は %3 ですが、次数は 1 から %4 までです</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>%1 から %2 への結合が二重に描かれています</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>%1 の原子の結合には電子が %2 個必要ですが、%3 個しかありません</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>%1 の右下のギミックはほかのギミックと重なっています</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>%1 の右下のギミックは 4 つのマスの間にありません</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>電子の数が奇数 (%1) なので、必ず 1 つ余ります</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>このレベルは最初から解けています</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>%1 に壁を置く</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>%1 の壁を取る</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>%1 の箱を %2 へ動かす</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>%1 のゴールを %2 へ動かす</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>%1 のプレイヤーを %2 へ動かす</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>%1 の原子を %2 へ動かす</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>%1 のギミックを %2 へ動かす</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>%1 の箱とゴールを取る</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>%1 の原子を取る</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>%1 のギミックを取る</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>ゴールではない角です。ここに入った箱は二度と動かせません。</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>ここの箱は壁から離せず、この壁沿いにゴールはありません。</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>ほかの箱がなくても、ここの箱はどのゴールにも届きません。</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>ゴール上で固定されています。もう動かせませんが、問題はありません。</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>手詰まり: この箱はどのゴールにも届きません。</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>手詰まり: 壁やほかの箱のため、この箱はゴールの外で動かせません。</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>手詰まり: この箱を含む一群には、届くゴールが足りません。</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>プレイヤーは箱を押さずにここへ来られます。</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>選択中の箱です。</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>選択中の箱は %n 回押すとここへ来ます。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>箱が 1 つだけなら、ここから %n 回押すとゴールに届きます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>完成不能: %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>選択中の原子です。</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>選択中の原子はここでは結合を完成できません: %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>出会える原子の自由電子の数が奇数です。</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>結合する相手の原子が足りません。</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>必要な原子が隣に来られません。</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>空いている辺が足りません。</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>盤面に収まる完成形を作れません。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>床</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>箱</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>ゴール</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>プレイヤー</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>水素</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>酸素</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>窒素</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>炭素</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>ヘリウム</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: 電子 %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>プレイヤーの原子</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>プレイヤーの原子: 操作する原子をクリックします</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>結合</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>結合: 2 つの原子の間をドラッグします。繰り返すと次数が上がります</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>スプリッター</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>スプリッター: この角を通る結合を弱めます</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>ダブラー</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>ダブラー: この角を通る結合を強めます</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>ローテーター</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>ローテーター: この角で分子を曲げます</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>手順の %1 文字目: %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>%1の前でテキストが終わっています</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 は%2ではありません</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>これは%1ではありません</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>手 (u、d、l、r) </translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation> Up、Down、Left、Right のどれか</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>箱の行</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>箱の列</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>%1 手を超えています</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>繰り返しの回数は 1 以上にしてください</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>この括弧が閉じていません</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>括弧の入れ子が %1 段を超えています</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>ジャンプできるのは「[」で始まる逆向きのゲームだけです</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>逆向きのゲームでジャンプできるのは最初に引く前だけです</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>手順は別のプレイヤーに切り替わりますが、レベルのプレイヤーは 1 人だけです</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>%1 手目 (%2): %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>プレイヤーが %1 の壁にぶつかります</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>プレイヤーが %1 の箱にぶつかります</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>%1 の箱が %2 の壁にぶつかります</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>%1 の箱が %2 の箱にぶつかります</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>%1 に箱はありません</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>%2 の箱を押す位置 %1 へ行けません</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>逆向きのゲームの開始位置 %1 は、壁の内側の空いた床ではありません</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>2 つの原子がマス %1 で重なります</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>%1 で結合がちぎれます</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>原子が %1 の壁にぶつかります</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 には押す対象の箱がありません</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 は逆向きにプレイできません</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>最も強力な方法: 全コアで複数の探索を併用します</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>幅優先探索</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>深さ優先探索</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>反復深化</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>均一コスト探索</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>評価関数だけによる最良優先探索</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>A* グラフ探索</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>A* 木探索: 循環だけを避けます</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>反復深化 A*</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>詰め込み計画に沿った特徴空間探索</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>箱をゴールから引き出す特徴空間探索</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>新しい箱の組を優先する特徴空間探索</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>誘導なし</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>各箱から最寄りのゴールまでの行数と列数の和</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>同上に、空のゴールの数を加えたもの</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>各箱から最寄りのゴールまでの直線距離</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>各箱から最寄りのゴールまでの、チェスのキングの歩数</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>各箱から最寄りのゴールまでの、壁を避けた押し数</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>各箱に別々のゴールを割り当てる最小コスト</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>自由電子を持つ最寄りの原子までの行数と列数の和</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>同上、チェスのキングの歩数で</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>同上、直線距離で</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>最後の原子が相手と出会えるまでの手数</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>アルゴリズム「%1」はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>%2 にアルゴリズム「%1」はありません。%3 から選んでください。</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>評価関数「%1」はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>%2 に評価関数「%1」はありません。%3 から選んでください。</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>尺度「%1」はありません。</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>制限時間は 0 秒より長くしてください。</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>スレッド数は 1 から %1、または全コアを表す 0 にしてください。</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>配置ボーナスは 0 から %1 にしてください。</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>再確認率は 0 から 100 パーセントにしてください。</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 は最適解を証明できません。</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 は過大評価することがあるため、最適解を証明できません。</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>配置ボーナスを使うか再確認を減らすと、%1 は最適解を証明できません。</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>%1 の解答は手数だけで測ります。</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 は「%2」単位でしか数えないため、「%3」での最適性を証明できません。ucs、astar、auto のどれかを使ってください。</translation>
    </message>
    <message>
        <source>push</source>
        <translation>押し</translation>
    </message>
    <message>
        <source>move</source>
        <translation>手</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>押し数</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>手数</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>押し数、次に手数</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>手数、次に押し数</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>この手順ではレベルは解けません。</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>経路が長すぎて数えられなくなりました。</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>見つかった解答は %1 手を超えています。</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>内部エラー: 探索の解答を再生できません。</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>異なる 2 つの局面が同じ 64 ビットのキーになりました</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>メモ「Weights: %1」には、%n 個の箱それぞれに 0 から %2 の整数が必要です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>ビーム探索: 各層の上位だけを残します</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>開始側とゴール側からの幅優先探索</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>箱の数</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>ゴール上の箱</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>箱のないゴール</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>どのゴールにも届かないマスにある箱</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>プレイヤーから、ゴール上にない最寄りの箱までの行数と列数の和</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>プレイヤーが歩いて行けるマス</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>そこから可能な押しの数</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>原子の数</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>すべての結合次数の合計</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>結合していない電子</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>自由電子を持つ原子</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>その各原子から最寄りの相手までの歩数の合計</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>自由電子を持つ分子（単独の原子を含む）</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>%1 の %2 文字目: %3。</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>「%1」という名前はありません。次から選んでください: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>ここに「%1」は置けません</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>式で代入はできません。比較は == です</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>閉じ括弧などが足りません</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 の引数の数が違います</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>式は %1 文字までです</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>式 %1 の値は %2 ですが、推定値は 0 から %3 の数でなければなりません。各名前の値: %4。</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>重みは 0 から %1 にしてください。</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>ビーム幅は 1 から %1 にしてください。</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>重み付き探索では最適性を証明できません。</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>式は過大評価することがあるため、最適性を証明できません。</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 は教科書的な探索ではないため追跡できません。次から選んでください: %2。</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>検証で比べられるのは押し数、手数、コストです。</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>コスト</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>ビーム内の局面はすべて行き詰まりでした。幅を広げると解が見つかるかもしれません。</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>コマンドを起動できませんでした: %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>プログラムが異常終了しました。</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>プログラムは終了コード %1 で終了しました。</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>プログラムが解を含まない出力を %1 MiB より多く書いたため、終了させました。</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>プログラムの出力に手順がありません。</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 エラー出力の末尾: %2</translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>重さのメモは、次にファイルを開いたときに箱へ反映されます。</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>解のうち %1 手は目標から遠ざかるように見えます。</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>%1 手続けて、解は前進していないように見えます。</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>解の周辺で問題なさそうに見える局面のうち、100 中 %1 は詰んでいます。</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>ふつうの小さなレベルより難しくなる要素はありません。</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>凡例で %1 の記号が指定されていません</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>凡例で「%1」に二つの役割があります</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>凡例を推測しました: %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>盤面が見つかりません。他の記法を読むのは上限の %1 MiB までです</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>PuzzleScript ゲーム</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>PDDL の問題とドメイン</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>「%1」はゲームの凡例にありません</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>この PuzzleScript ゲームにはレベルがありません</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>%1 に出入りする経路が格子に合いません</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>%1 に通じる経路がないため、盤面上の位置が不明です</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>この行が示すプレイヤーの位置に原子がありません</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>無効な盤面 (したがってレベル全体)</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>二つ目以降の盤面 (したがってレベル全体)</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>同じ名前の別のファイルがあります。移動するか、別のフォルダーに保存してください</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>これは画像です。読めるのはワークベンチとコマンドラインだけです</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>画像は %1 × %2 ピクセルです。上限は %3 メガピクセル、一辺 %4 ピクセルです</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>画像ファイルが途中で切れています</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>画像に倉庫番のレベルが見つかりません。タイルが格子状に並び、一人のプレイヤーと同数の箱とゴールが壁に囲まれている必要があります</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>画像には別の読み方もあります。マス %1 を確認してください</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>箱が一つ多いため、%1 のプレイヤーの下にゴールがあると推測しました</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>タイルの判別が困難でした。レベルを画像と見比べてください</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>読み取ったままではレベルは解けません。画像と見比べてください</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>レベルが入っており、失われてしまいます</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>結果が入っており、失われてしまいます</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>結果以外の内容が入っており、失われてしまいます</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>その間に別のプログラムが %1 を変更しました</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>%1 にゴール上の箱を置く</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>%2 に %1 原子を置く</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>%1 にスプリッターを置く</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>%1 にダブラーを置く</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>%1 にローテーターを置く</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>盤面の上の数 %1 は題名とも箱の重さとも取れます。レベルに「Weights: %1」か「Weights: 0」のメモを付けてください。</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>この解答には競合する結合があり、推測した結合順序に依存します。</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>これは推測した結合順序によるものです。探索中に競合する結合があり、本家のゲームでは結果が異なるかもしれません。</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>これは、探索が避けた競合する結合を使わない場合にだけ成り立ちます。</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>タイルの大きさを判別できません。スキンには正方形のタイルが縦横 4 個以上必要ですが、この %1×%2 ピクセルの画像に合う格子がありません</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>これはバイナリファイルです。BOM のない UTF-16 の場合は文字コードを指定してください</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>Unicode のファイルではなく、コードページも判別できません。文字コードを指定してください</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>XML の形式が正しくありません: %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>Unicode のファイルではないため %1 として読みました。題名が文字化けする場合は文字コードを指定してください</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>ほかの凡例では複数のレベルが解けなくなるため、凡例を推測しました: %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>盤面の形をしていますが、記号の意味がどこにも示されていません</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>「%1」は 役割=記号 でも方言名でもありません。役割は %2、方言は %3 です</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>凡例は %1 行目の記号説明から取りました: %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>記号を %1 のものとして読みました: %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>盤面に外壁がないため、端を壁とみなしました</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>小文字と大文字を同じ記号とみなしました</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>同じ大きさのグリッドを 1 つのレベルのレイヤーとみなしました</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>数の組を列、行の順に読みました</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>数の組を行、列の順に読みました</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>凡例に「%1」の意味がありません</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>盤面にプレイヤーがいないようです。別に保存されている場合は盤面に書き入れてください</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>記号 %1 を倉庫番のレベルにする凡例がありません。すべての記号を含む凡例を指定してください</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>このゲームのルールは倉庫番と同じではありません</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>勝利条件が倉庫番のもの（すべての箱をいずれかのゴールへ）ではありません</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1。そのため判定は成り立ちません。ウィンドウと convert では盤面を取り込めます</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1。盤面は通常の倉庫番として取り込んだため、判定が元のゲームに当てはまるとは限りません</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>この Tiled マップは読めません。直交かつ有限で、レイヤーが CSV か base64 で完全に記され、zstd を使わないことが必要です</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>ゴール上から始まる箱またはプレイヤー</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>アーカイブを展開できません: %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>アーカイブを展開すると上限の %1 MiB または %2 ファイルを超えます</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>アーカイブ内のどのファイルにもレベルがありません</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>アーカイブ内の %1: %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>アーカイブ内の次のファイルからはレベルを読み込みませんでした: %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>画像をデコードできません。壊れているか、PNG、JPEG、GIF、WebP、BMP のいずれでもありません</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>この画像は複数の読み方ができるか、タイルの区別がつきません。ウィンドウで開いて確認し、修正してください</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>タイルの見た目では決められなかったため、解ける読み方を採りました。画像と見比べてください</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>Tiled のマップのようですが、正しい JSON ではありません</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>倉庫番の方言</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>「%1」に整数の組でないものが含まれています</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>死にマス: この箱はここからどのゴールにも届きません。</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>凍結: 箱と壁が互いをふさぎ、二度と動かせない箱があります。</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>囲い: これらの箱が必要な床を囲っていて、開くことができません。</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>ゴール不足: これらの箱は別々のゴールに届きません。</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>手順を読みにくいレベルです。最善に見える手が最短解につながることはまれです。</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>%1 の箱が動く</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>%1 の箱が %2 で終わる</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>箱が %1 を通る</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>プレイヤーが %1 を通る</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>%1 のゴールが %2 より先に埋まる</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>%n 押し以上</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>%n 手以上</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>%1 のギミックが働く</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>%1 と %2 の原子が最後に結合している</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>必須条件として読めません。&apos;box 2,3 moves&apos; や &apos;at least 12 pushes&apos; のように書いてください</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>この必須条件はもう一方のゲーム用です</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>%1 に床がありません</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>%1 にゴールがありません</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>%1 に原子がありません</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>%1 にギミックがありません</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>%1 が 2 回指定されています</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>プレイできません: %1。</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>解けません。</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>推測した結合の順序では解けません。</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>解は見つかっておらず、探索は上限に達しました。</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>余詰: 必須条件「%1」を避ける解があります。</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>必須条件「%1」は証明されていません。探索が上限に達しました。</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>必須条件「%1」が合いません: %2。</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>近道があります。その長さは %1 で、作意解は %2 です。</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>保存された解答 %1 では解けません。</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>解答が競合する結合に依存しており、本家のゲームでは異なるかもしれません。</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>レベル %1 と同じです。</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>題名がありません。</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>推定難易度が、直前の最大 %2 から %1 に跳ね上がります。</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 が解きました。試行: %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 がヒントを使って解きました。試行: %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 は %2 手目であきらめました。試行: %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 が必須条件「%2」を避ける余詰を見つけました。</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 が近道を見つけました。その長さは %2 で、あなたの解答は %3 です。</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>%1 の手順はもう盤面に合いません。</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>「%1」は実行の書式ではありません。astar:manhattan weight=2 のように、アルゴリズム[:ヒューリスティック] とオプションを書いてください。</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>実行にオプション「%1」はありません。あるのは %2 です。</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 には「%3」ではなく %2 を指定します。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 から %2 の整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 から %2 の数</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 または %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 は %2 を使いません。</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>実行が %1 個を超えます。</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>このファイルは Sokosmith の実験ではないか、正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>この実験は新しいバージョンの Sokosmith のものです。</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>実験の「%1」は不明か、値が正しくありません。</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 にフォルダーがありません。提出物ごとにフォルダーを用意してください。</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1、%2。レベルごと: %3。</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 実行に指定がなければ: %2。</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>プログラムの答えを手順として読めませんでした:「%1」。</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>プログラムは %1 MiB を超えたため終了されました。</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>プログラムは解けないと答えましたが、このレベルは解けます。</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>プログラムは解けないと答えましたが、時間内に判定できませんでした。</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>手順は正しいですが、コストはプログラムの言う %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>このレベルは %1 として渡せません。</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>プログラムは %1 ms 以内に答えませんでした。盤面ごとに 1 行を出力し、フラッシュしてください。</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>プログラムは 0 以上の数 1 つではなく「%1」と答えました。</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>ヒューリスティックはこの盤面で失敗しました:
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>長さの範囲は1以上から始まり、終わりが始まりより前であってはいけません。</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>シャードの番号は1からシャード数までにしてください。</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>そのようなレベルはもうありません。すべて試しました。</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>%1回続けて新しいレベルができませんでしたが、まだある可能性はあります。別のサイズか長さを試してください。</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1（致命的な手があったかは制限内では分かりませんでした。）</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 押し</translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 手</translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>レベルがまだ正しくありません。問題点を確認してください。</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>このレベルは解けません。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>中止しました。</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>不明: 探索が上限に達しました。</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>このレベルは解けます。</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>もっと少ない組でも同じかは不明です。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>最少押し数: %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>最少手数: %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>見つかった解答: %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>箱の持ち替え: %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>結合が変わる手: %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>手詰まりになる最初の押し: %2 通り中 %1</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>手詰まりになる初手: %2 通り中 %1</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>未判定の初手: %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>最短解の数: %1 以上</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>最短解の数: %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>近道があります。保存された解答は %1です。</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>保存された解答が唯一の最短解です。</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>保存された解答は複数ある最短解の 1 つです。</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>探索した局面: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>長さは同じ</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>%1長くなる</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>%1短くなる</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>%1で解ける</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>修正後の最短解: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>修正後の最短解: %1 以下</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>50 では、挑戦した人の約半数があきらめます。</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>このゲームにはプレイヤーのデータがないため、推定は未調整です。</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n 押し</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n 手</numerusform>
        </translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>推測した結合順序では解なし</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>最大 %1 で解ける</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>この箱が動く</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>この箱があのゴールで終わる</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>箱がこのマスを通る</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>プレイヤーがこのマスを通る</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>このゴールがあのゴールより先に埋まる</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>押し数の下限…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>手数の下限…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>このギミックが働く</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>この 2 つの原子が結合する</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>マスをクリックしてください。</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>箱をクリックしてください。</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>そのゴールをクリックしてください。</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>先に埋まるゴールをクリックしてください。</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>後に埋まるゴールをクリックしてください。</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>一方の原子をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>もう一方の原子をクリックしてください。</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>ギミックをクリックしてください。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>確認中…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>推定した結合順では成立</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>競合する結合による余詰あり</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>余詰: これを避ける解があります</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>この答えを閉じます</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>状態空間の全体です。局面数: %1、うち解けるもの %2。</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>状態空間の一部です。局面数: %1、うちコストが分かるもの %2。</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>真のコスト: %1。</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>このレベルでは許容的です: 過大評価しません。</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>過大評価は見つかりませんでしたが、証明にはなりません。</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>無矛盾ではありません: コスト %1 の1ステップで推定値が %2 から %3 になります。</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>矛盾するステップは見つかりませんでしたが、証明にはなりません。</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>このレベルでは無矛盾です: どのステップでもコスト以上には下がりません。</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>過大評価するため、無矛盾ではありません。</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>検証(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>レベルとして開く(&amp;O)</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>ここまでの局面で判定します</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>astar など、評価関数を使うアルゴリズムを選んでください。</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>検証では各局面の真のコストを求め、評価関数と比べます。</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>状態空間を調べています…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>反例</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>推定値はその %1% です。</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>許容的ではありません: 真のコストが %2 の局面で推定値が %1 です。</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>推定値 %1、真のコスト %2 の局面: %3。これはその 1 つです。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>真のコスト</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>推定値</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>推定値と真のコスト。点が大きいほど局面が多く、線より上は過大評価です。クリックで 1 つ表示します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>盤面</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>下限 %1</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>発見 %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>最後</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>深さ</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>新しい閾値</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>枝刈りされた子</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>盤面の局面</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>再生を止める場所。局面で止めるには、メインウィンドウでそこまでプレイします</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>ステップまたは深さ</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>そこへ移動(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>停止位置(&amp;S):</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>難易度順に並べる(&amp;S)</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>推定した難易度の順にコレクションを並べます</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>開いているすべてのコレクションから同じレベルを探します</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>レベルの並べ替え</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>各レベルの難易度を推定中…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>推定難易度の順に並べました。推定できないレベルは最後です。</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>レベルを比較中…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>グループ %1: %3 の %2</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>開いているコレクションに同じレベルはありません。</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>同じグループのレベルは、回転・反転・飾り・プレイヤーの位置を除いて同じです。</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>重複を探す(&amp;I)</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>中止しました。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>中止(&amp;C)</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>中止して、ここまでの結果を残します</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>結果を開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>結果ファイルを表で表示します</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>表またはグラフを保存します</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>中止して閉じます</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>表を %1 で保存…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>グラフを %1 で保存…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>比較に使うレベルがありません。</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>結果を開く</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>結果ファイル (*.jsonl);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 に書き出しました</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>比較(&amp;O)…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>アルゴリズムを競わせます</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>結果を開く(&amp;R)…</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>レポートを HTML で…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>その後変更された盤面の結果: %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>盤面の記録がない旧版の結果: %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>表にエクスポートしていない結果があります。</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>追加する</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>破棄する</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>レベルと実行を選ぶか実験を開いて、開始してください。</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>レベル別</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>各レベルを各実行に与えます。1 コアに 1 探索</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>採点結果のフォルダー</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>成績表とページ…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>レベル別の指標を %1 で…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>実行中: %1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>押し数</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>手数</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>展開数</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>生成数</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>コスト</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1（競合）</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>%1 長い</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>判定済みレベル</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>展開ノード数</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>上限に到達</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>現在のレベル</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>すべてのレベル</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>レベルの範囲</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>最初のレベル</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>最後のレベル</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>レベル(&amp;L)</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>実験のレベル</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>実験(&amp;X)</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>実験を開く</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>実験 (*.json);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>実験</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>この実験は次のコマンドを実行します。あなたと同じ権限で動きます:</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>信頼する</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 に書き出しました</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>展開数</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>生成数</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>ノード/秒</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>未展開数</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深さ</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>枝刈り: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>設計</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>推定難易度</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>レベル %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>題名の変更</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>メモの変更</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>レベルの削除</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>レベルの移動</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>レベルのドロップ</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>解答の追加</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>盤面は最大 %1 行 %1 列です。</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>このコレクションは読み取り専用です。編集するにはコピーを保存してください。</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>矢印キーで動かし、Space で確定、Esc で取り消します。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>新しい元素</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>英字 1〜2 文字</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>記号</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>電子</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>その記号は使われています。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>クリップボードにコピー</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 に書き出しました</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>レベル(&amp;L)…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>このレベルまたは全レベルを任意の形式で書き出します</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>レベルのエクスポート</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>解答(&amp;S)…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>解答を任意の記法で書き出すかコピーします</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>解答のエクスポート</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>画像(&amp;P)…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>このレベルを PNG・SVG・PDF で保存します</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>画像のエクスポート</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>印刷用シート(&amp;H)…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>コレクション全体を PDF のページに並べます</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>印刷用シートのエクスポート</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>解答の経路</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>禁止マス: 死にマス</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>禁止マス: 角</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>歩ける範囲</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>押し距離</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>手詰まりの駒</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>形式:</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>マスの大きさ:</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>題名と作者</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>暗い配色</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>大きさ: %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>有効な解答はまだありません。</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>用紙:</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>US レター</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>列数:</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>ページ数: %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>レベル:</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>このレベル</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>すべてのレベル</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>解答を含める</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>ランレングス圧縮</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>この形式には保存できない内容があります:</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>記法:</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>LURD 文字</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>単語による動作</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>マクロ: 押しごと</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>無効または未完成のため除外: %1</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>アニメーションまたはコマ割り(&amp;A)…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>このレベルの解を GIF または連続した絵で示します</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>アニメーションまたはコマ割りを書き出す</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>遊べるウェブページ(&amp;W)…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>どのブラウザーでもこれらのレベルを遊べる、友達に送れる 1 つのファイル</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>遊べるウェブページを書き出す</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>コマ割り (%1)</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>アニメーション GIF</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>アニメーションは最大 %1 手です。先に解を最適化してください。</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>手数: %1</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>プレイできないため除いたレベル: %1</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>スキンを使う</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 も同じ場所に保存されます。</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 はコレクション自身のファイルです。何も失わないよう、別のファイルを選んでください。</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>選択したレベル</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>下書きを含める</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>非公開のメモを含める</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>必須条件と狙いを含める</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>メールアドレスを含める</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>除いた下書き: %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>求められたらヒントと解答を表示</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>%1 を開けませんでした。
%2</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>レベル (%1);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>%1 は開いた後にほかのプログラムで変更されています。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>上書き</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>%1 の形式には保存できない内容があります:
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>.bond で保存…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>このまま保存</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>保存されませんでした。元のファイルはそのままです。
%1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>%1 の変更を保存しますか?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>文字コードを選択…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>この文字コードでファイルを読み直します。保存は常に UTF-8 です。</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>メモリ不足</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>コピーを保存…</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 にはプレイ中のゲームが %n 件あり、一緒に保存しないと失われます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>途中経過も保存</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>途中経過の保存</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>途中経過</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 は読み取り専用です。</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-コピー</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>見つかりません: %1</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>%1 の文字は読み違えている可能性があり、上書きすると文字化けします。題名とメモは正しく見えますか？</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>正しく見える</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 を UTF-8 で保存しました。元の内容は %2 に残してあります。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>検査済みのレベル: %1 / %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>検査で問題は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>指摘: %1。クリックでそこへ移動します。</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>テスターがウェブページからコピーした結果を貼り付けてください。</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>テスター: %1。行をクリックすると手順を表示します。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>%1 文字目: %2。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>生成したレベル</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>レベルを生成(&amp;G)…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>解答付きの新しいレベルを作ります</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>ジェネレーター</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>コレクションに追加</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>選択したレベルを現在のコレクションに追加します</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>原子は H、O、N、C、He を空白で区切って指定してください。</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>シード %3 から %2 個中 %1 個を作りました。</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>生成したレベルの追加</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>シード %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>まだ解けます。もう一度押すと次の狙いを示します。</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>もう解けません。もう一度押すと誤った手を示します。</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>ここからの解は見つかりません。もう一度押すと解のある所を示します。</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>次は丸で囲んだ駒です。もう一度押すとその手を進めます。</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>最初から解けない局面でした。</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>最初の局面からも解は見つかりません。</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>%1 手目で詰みました。もう一度押すとその前に戻ります。</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>%1 手目の後はまだ解けました。もう一度押すとそこに戻ります。</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>推測した結合順序では、もう解けません。もう一度押すと誤った手を示します。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>バージョンを復元</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>このレベルの狙いを自分の言葉で</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>狙い</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>必須条件を追加</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>すべての解がすべきことを指定し、抜け道を探させます</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>必須条件を追加(&amp;A)</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>必須条件</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>各必須条件の対象に番号付きの輪を表示します</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>この必須条件を削除します</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>余詰を見る</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>この必須条件を避ける解を再生します</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>直す…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>この必須条件を成立させる 1 か所の編集を一覧にします</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>作意解はもう成立しません。</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>%1 の解があり、作意の %2 より短くなります。</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>作意解と同じ長さの別解があります。</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>作意解</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>別解</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>分かれる所から両方を再生します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>メモリ不足</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>内部エラー: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>見つかった最良の解答</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>解く</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>押し数を最適化</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>手数を最適化</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>箱ラインを最適化</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>箱の持ち替えを最適化</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>最良と証明済み</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>改善なし</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>解決済み</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>元になる解がありません</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>一時停止中、残り %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>実行中、残り %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>待機中、残り %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>解けた: %1、解なし: %2、未判定または無効: %3。</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>改善: %2 件中 %1 件。</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>合計 %1。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>ジョブが見つけたものは残ります</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>処理内容</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>このコレクション</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>選択したレベル</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>ライブラリ全体</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>時間を使い切ったレベルには、2 回目に %1 倍の時間を与えます</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>レベルごとの秒数</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>ライブラリは空です。ファイル ▸ ライブラリ でフォルダーを追加できます。</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>先にレベルを開くか描いてください。</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>後</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>ジョブは編集やプレイの間も、再起動の後も続きます。</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>多くのレベルをバックグラウンドで解く、または最適化する</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>ジョブ…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1 (競合する結合あり)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>探索ラボ</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>観察</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>検証</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>先にレベルを開くか描いてください。</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>探索ラボ(&amp;B)…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>探索を1ステップずつ追い、自作の評価関数を試します</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>並べて比較</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>木を縮小</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>木を拡大</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>大きな文字</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全画面</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>どのレベルですか?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>読み方 &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>凡例(&amp;L):</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>記号だけでは意味が決まりません。読み方を選ぶか、凡例を入力してください。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>なぜ解けない?(&amp;W)</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>なぜ解けない?</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>もし変えたら?(&amp;I)</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>もし変えたら?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>難しさは?(&amp;H)</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>難しさは?</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>編集をクリックすると適用します。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>無駄はありません。</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>無駄な駒</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>行った編集 (1 回で元に戻せます): %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>このコレクションは読み取り専用です。</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>もっと難しく(&amp;M)</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>もっと難しく</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>最短解を最も長くする 1 か所の編集を一覧にします</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>現在の最短解: %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>推定難易度: %1</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>壁を取る、駒を 1 マス動かす、駒を足す・取る、のどれでも解けるようになりません。</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>何をさせるレベルか(&amp;D)</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>何が必須？</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>すべての解に共通することを、意外な順に探します</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>各壁の追加・削除の効果と、無駄な所を表示します</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>難易度を見積もるか、解けない理由を示します</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>探索時間(&amp;E)</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>1 回の探索に最大 %1 秒</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>マス・編集・必須条件ごとに 1 回探索します</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>選択したマスだけを試します。</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>不明のまま: %1。設計 ▸ 探索時間で時間を延ばせます。</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>一目で分かること以外は証明されませんでした。</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>すべての解に共通すること（意外な順）。クリックすると必須条件になります。</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>「%1」を成立させるには:</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>作意解を保ったままそうできる 1 か所の編集はありません。</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>各マスは、壁の追加・削除が最短解に与える影響を示します。= の床と輪の付いた駒は無駄です。</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>無駄を取り除く</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>無駄を取り除く</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>多くの編集をまとめて試す…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>現在の最短解: 最大 %1。これらの編集後はより長い解しか見つかりませんでした。</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>1 か所の編集では長くなりません。</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>最短解が証明されていないため、不要な部分は分かりません。既知の最良解の周りを壁にすると、より短い解が失われることがあります。</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>既知の最良解だけを残す</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>盤面が変わったため探索を止めました。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>最適化中…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>より短い解答は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>%1 から %2 に短縮しました。</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>解答の短縮</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>「プレイ ▸ 解答を再生」で結果を見られます。</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>見つかった最良の解答</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>レベルを離れたため探索を止めました。</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>%1 を最適化しています…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 の解答が短くなりました。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>箱: %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>原子: %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>テスター: %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>難易度: %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>レベル %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>すべてのコレクションからレベルを探す</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>無効</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>解あり</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>クリア済み</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>ファイルを読み込み中 %1 / %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>読めなかったファイル: %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>ライブラリの索引を作れません: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>レベル %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>駒の数</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>手数</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>押し数</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>このレベルを開く</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>フォルダーと書庫</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>書庫やファイルを追加…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>ライブラリから外す</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>ファイルも記録もそのまま残ります</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>このレベルはライブラリにありませんが、クリア済みです。</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>このレベルはライブラリになく、クリアもしていません。</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>この局面から始まるレベルはありません。同じ床のレベル: %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>レベルの入ったフォルダーや書庫を追加してください。コピーも移動もしません。</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>レベル: %1。最初の %2 件を表示しています。</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>レベル: %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>ライブラリ…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>このレベルはクリア済みです。</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>このレベルは未クリアです。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>マスを固定(&amp;L)</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>ジェネレーターに変更させないマスをクリックします</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>固定: ジェネレーターは変更しません</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>ダークテーマ(&amp;D)</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>明るい外観と暗い外観を切り替えます</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (機械翻訳)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>ウィンドウをこの言語で表示します</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>マウスとキー(&amp;M)</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>マウスとキーボードでの描き方</translation>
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
        <translation>左ボタン: ツールを使う
右ボタン: 消去
中ボタン: 表示を動かす
ホイール: 拡大と縮小

矢印キー: カーソルを動かす
Space: カーソル位置でツールを使う
Shift + 矢印キー: ドラッグ
Delete: 消去
Esc: 取り消し

ほかのキーはメニューに表示されています。</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>Sokosmith について(&amp;A)</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>バージョンとライセンス</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
倉庫番と Sokobond のレベルを描いて解くためのワークベンチです。

GNU 一般公衆ライセンス第 3 版に基づく自由ソフトウェアです。
サンプルのレベルと翻訳は機械が作成しました。</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>設定(&amp;F)…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>言語、外観、起動時の動作</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>ようこそ！ しま模様は、箱がゴールに届かなくなるマスです。</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>このレベルを遊ぶ</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>レベルを描く</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>ファイルを開く…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>使用中のパネルの説明を読みます (英語)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>指標</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>ノード</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>表示形式</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>棒</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>上限に到達</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>展開ノード数</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>メモリ (MiB)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>必須条件を追加</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>すべての解の押し数の下限:</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>すべての解の手数の下限:</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc で中止します。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>選択中のノード</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>ノード</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>オープンリスト: %1（先頭 %2 件を表示）</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>オープンリスト: %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>%1 の子</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>この後にもメッセージがあります</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>アルゴリズム:</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>探索の方法</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>評価関数:</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>解答までの距離の見積もり方</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>求める解:</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>任意の解答、または最短と証明された解答</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>1 ステップ:</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>探索の 1 ステップの単位</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>1 押し</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>1 手</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>枝刈り:</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>どの手詰まり局面を捨てるか</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>禁止マス</translation>
    </message>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>配置ボーナス:</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>ゴール上の箱 1 つごとにコストから引く値</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>再確認:</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>重複した局面でより安い経路を調べる頻度</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>シード:</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>競合する結合を避ける</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>結合の順序で結果が変わる手を使いません</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>制限時間:</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>1 レベルあたりの上限</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>メモリ上限:</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>1 探索あたりの上限。自動ではメモリの半分を一括処理で分け合います</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>スレッド数:</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>探索に使うコアの数</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>すべてのコア</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>過大評価することがあります。</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>任意の解答</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>式:</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>例: 2 * manhattan + open_goals。入力中に名前の候補が出ます</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>重み:</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>評価関数に掛ける数</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>幅:</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>各層で残す局面の数</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>探索のランダムな選択を決めます</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>置換表:</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>覚える局面の数。0 なら経路だけを保持します</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>空行で終わる盤面を読み、それぞれに数を出力します</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>プログラム</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>コマンドを入力して Enter を押してください。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>パックの一覧(&amp;O)…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>すべてのレベルを一覧して検査し、テスターの結果を読みます</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>パックの一覧</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>パック内の順番</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>箱または原子</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>押し数</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>手数</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>この順番にする</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>レベルの並べ替え</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>下書きはエクスポートされません</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>並べ替え</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>結果を貼り付け</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>検査</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>テスター</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>クリップボードにウェブページの結果がありません。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>パネルを固定</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>固定を外すと、タイトルバーをドラッグしてパネルを動かせます</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>配置を初期化</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>パネルを最初の位置に戻します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>分かれる所</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>違いは順序と歩き方だけです。</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>最初から分かれます。</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>表示中の %1 押し目の後で分かれます。</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>表示中の %1 手目の後で分かれます。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>このタイルだけ(&amp;O)</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>画像からレベルを読み取る</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>タイルのピクセル数(&amp;S):</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>タイルを直すには、クリックして種類を選びます。格子はドラッグで動かし、青いハンドルで伸縮します。</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>壁(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>床(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>ゴール(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>箱(&amp;B)</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>ゴール上の箱(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>プレイヤー(&amp;P)</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>ゴール上のプレイヤー(&amp;Y)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>読み取り中…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>疑問符の付いたタイルを確認してください。</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>疑わしいタイルはありません。</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>このレベルを使う(&amp;U)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>%1 / %2 手</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>引き数: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>押し数: %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>この局面は手詰まりです。もう解けません。</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>競合する結合を使って解けました。</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>競合する結合: 本家のゲームでは別の原子が結合するかもしれません。</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>クリア!</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>探索中…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Space で再生します。動かすと続きをプレイできます。</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>矢印キーで引き、Shift で離れます。床をクリックするとそこから始めます。</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>矢印キー、クリックで移動、箱のドラッグが使えます。</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>矢印キーかクリックで移動します。</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>まだ解けます。</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>自己ベスト 手数: %1、押し数: %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>自己ベスト 手数: %1</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>推測した結合順序では、この局面は手詰まりです。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>箱をここへ運べます。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>%1 手目が不正なため、その手前で再生を終えます。</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>問題点を直すまで、このレベルはプレイできません。</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>プレイ</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>途中経過</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>ここからは解けません。何手か戻してください。</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>ここからの解答は見つかりませんでした。</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>この手順は読み取れません。</translation>
    </message>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>途中経過は残っています。もう一度プレイすると続きから始まります。</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>レベルが変わりました。End キーで、まだ有効な %n 手を再現します。</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>前回の続きから再開します。Home キーで最初に戻ります。</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>前のゲームは途中経過として解答パネルに残しました。</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>自己ベストを更新しました。</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>このレベルには進行中のゲームがもう一つあります。「ゲームを切り替え」で移れます。</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>このレベルはプレイできません。Esc で編集に戻ります。</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>このレベルは空なので、プレイを終了しました。</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>クリップボードにこのレベルに合う手順がありません。</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>この手順で解ける最小のレベルを追加しますか？</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>レベルの追加</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>クリップボードに、この局面に合う手がありません。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>進行状況のファイルが壊れていたため、一部が失われた可能性があります。復旧した記録: %1。元のファイルは %2 として残してあります。</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>進行状況は保存されません。%1 は新しいバージョンの Sokosmith のものです。</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>進行状況を %1 に保存できません: %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>自己ベスト</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>起動時に前回のファイルを開く</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>すべてのレベル</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>選んだ行のレベル</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>描いた部屋を埋める</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>易しい</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>難しい</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>ゲーム</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>新しいレベルのゲーム</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>目標とする解答の長さ</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>外壁を含めた最大値</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>駒の数</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>各レベルの箱または原子の数</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>原子</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>各レベルの原子の記号。空欄なら任意</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>作るレベルの数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>スプリッター</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>ダブラー</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>ローテーター</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>このギミックを各 Sokobond レベルに置きます</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>現在のレベルの外壁と固定したマスを残します</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>まず壁で閉じた部屋を描いてください。</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>固定できるプレイヤーは 1 人だけです。</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>駒を置ける床が足りません。</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>原子の電子の合計が奇数です。</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Sokobond のレベルには 2〜%1 個の原子が必要です。</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>同じシードからは同じレベルができます。自動では毎回新しいシードを使います</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>見つかった最良の解答</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>%1 より</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>自動保存ができません。こまめに保存してください。%1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith は正常に終了しませんでした。未保存の作業を復元しました。保存するか、閉じて破棄してください。</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>%1 を復元できませんでした。
%2</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>メモリ不足</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>もう一方の探索。選ぶか、astar:zero weight=2 のように入力します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>選んだ実行のテキスト。weight=1,2,3 のような並びは値ごとに実行を作ります</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>実行(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>選んだ実行のコピーを追加し、下で変更します</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>削除(&amp;M)</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>自作プログラムを追加(&amp;P)</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>自作</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>自分で書いたソルバーを競わせます</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>クラスを採点(&amp;K)…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>提出物ごとのフォルダーを含むフォルダー</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名前:</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>コマンド:</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>レベルの渡し方: 行、元のファイル、または形式</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>渡し方:</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>シェルが、レベルを標準入力と {} のファイルで渡して実行します。サンドボックスではありません。</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>プログラムには名前とコマンドが必要です。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>題名、作者、コレクション</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>クリップボードの盤面や画像はどのレベルで、クリア済みかを調べます</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>クリアの有無を問わない</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>クリア済み</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>未クリア</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>既知の解なし</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>箱・原子の数</translation>
    </message>
    <message>
        <source>to</source>
        <translation>～</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>最大サイズ</translation>
    </message>
    <message>
        <source>any</source>
        <translation>指定なし</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>すべてのレベルを表示</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>貼り付けたレベルを探す</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>クリップボードにレベルがありません。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>完了した行を選んでください。結果ファイルの場合は先にそのレベルを開きます。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>無効: レベルが正しくありません</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>無効: 手順を読めません</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>無効: %1 手目が不正です</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1 (競合する結合あり)</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>未完成: %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>無効: レベルを解けません</translation>
    </message>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>未確認: 再生に時間がかかりすぎます</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>解答 %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>解答の名前変更</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>解答の削除</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>逆向きに %n 回引く</numerusform>
        </translation>
    </message>
    <message>
        <source>intended</source>
        <translation>作意</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>題名</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>手数で最良</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>押し数で最良</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>解答をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>選んだ解答の手順をコピーします</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>解答を貼り付け(&amp;A)</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>クリップボードの手順を追加します (記法は自由)</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>解答を削除(&amp;L)</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>選んだ解答をレベルから削除します</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>解答をダブルクリックすると再生します。</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>プレイや探索で得た解答は、レベルと一緒にここに残ります。</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>作意解(&amp;I)</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>選んだ解を作意解として印を付けます</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>作意解に指定</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>2 つを並べる</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>選んだ 2 つの解を分かれる所から再生します</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>並べる</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>作意解</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>これまでの最良局面</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>「解く」でこのレベルを探索し、見つけた解答を再生します。</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>探索のオプションとカウンターを表示します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>各ステップで展開するノードの h と f</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>中止して、見つかったものを残します</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>決着</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>順位</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>上限到達</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>長すぎる</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>ノード</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>提出物</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>正解</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>最短</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>超過</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>不正解</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>レベル: %1。超過は、証明された最短を超える長さです。</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>ノードと時間は、すべての実行が判定したレベルでの値です: %1 / %2。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>最初へ移動します</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>1 手戻る</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>再生／一時停止</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>1 手進む</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>最後へ移動します</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>ドラッグして任意の手へ</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>再生速度</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n 手/秒</numerusform>
        </translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>1ステップ戻る</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>1ステップ進む</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>ドラッグして任意のステップへ</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n ステップ/秒</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>展開済み</translation>
    </message>
    <message>
        <source>open</source>
        <translation>未展開</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>より安い経路</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>解</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>重複</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>枝刈り</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>上限超過</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>折りたたみ</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>探索木</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>記録のこの先に、条件に合うステップはありません。</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>探索木</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>%1 に書き出しました</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>記録をウェブページで…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>木を %1 で…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>箱の重さ</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>箱をクリックして重さを入力します。1手のコストは 1 で、押すと箱の重さが加わります。</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>箱(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>重さ(&amp;W)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>メインツールバー</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>レベル(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>プレイ(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>解く(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>設計(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>エクスポート(&amp;E)</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>オーバーレイ(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>このパネルの表示を切り替えます</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>この編集で保存された解答 %n 件が使えなくなりました。削除はしていません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>この編集で必須条件が %n 個削除されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>探索を調べる(&amp;T)</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>下書き</translation>
    </message>
</context>
</TS>
