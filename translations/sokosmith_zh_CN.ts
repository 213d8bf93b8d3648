<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>有 %n 个已存解法无法再回放。未删除任何内容。</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>显示下一个</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>已将 %n 个关卡复制为文本。</numerusform>
        </translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>已剪切 %n 个关卡。</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>该文本中没有关卡。</translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>只能在编辑时粘贴区块。</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>添加关卡</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>为每个选中的关卡添加副本</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>删除(&amp;L)</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>删除选中的关卡</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>将选中的关卡向前移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>将选中的关卡向后移</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>上一关(&amp;P)</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>转到上一个关卡</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>下一关(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>转到下一个关卡</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>查找关卡(&amp;F)</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>添加关卡</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>创建关卡副本</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>按标题、作者或备注筛选</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>给关卡排序或查找重复项</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>导出时不含草稿</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 是程序自带的。请保存副本以保留您的解法。</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 是只读的。请保存副本以保留您的解法。</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>暂不</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>关卡集</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>给玩家的说明</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>私人备注</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 已不在磁盘上。保存即可恢复。</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 在磁盘上已被更改。</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>保留我的</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Drop Levels</source>
        <translation>拖入关卡</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>关闭此关卡集</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1（只读）</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>列出已打开的关卡集</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>撤销上一次更改</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>重新执行更改</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>将选中的区块或关卡移到剪贴板</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>将选中的区块或关卡复制为文本</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>擦除(&amp;E)</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>清除选中的区块或光标处的格子</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>选中整个棋盘</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>向右旋转</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>顺时针旋转选区或关卡</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>向左旋转</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>逆时针旋转选区或关卡</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>左右翻转</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>左右镜像选区或关卡</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>上下翻转</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>上下翻转选区或关卡</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>移除关卡周围的空行和空列</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>围上墙</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>用墙封闭关卡的缺口</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>移除多余厚度的墙</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>插入行</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>在选区或鼠标所指格子的上方添加一行</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>插入列</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>在选区或鼠标所指格子的左侧添加一列</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>移除选中的行或鼠标所指的行</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>删除列</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>移除选中的列或鼠标所指的列</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>箱子重量(&amp;W)…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>设定推动每个箱子的代价</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>箱子重量</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销 %1(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做 %1(&amp;R)</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>添加剪贴板中的关卡、步骤、截图或区块</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>移除厚墙</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>请先完成关卡：在此之前任何墙都可能有用。</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>没有可写入 %1 的内容。</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>有争议的键</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Drop Levels</source>
        <translation>拖入关卡</translation>
    </message>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>只能打开本机上的文件。</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>该文本中没有关卡。</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>打开关卡文件或关卡截图</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>保存此关卡集</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>以其他名称或格式保存</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>下一个关卡集</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>转到下一个标签页</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>关闭此关卡集</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>关闭工作台</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>清空列表</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>清除打开过的文件记录</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>打开这些关卡的副本</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>来自 cavepacker-data 的经典关卡集，只读</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>全部关闭(&amp;L)</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>关闭所有关卡集</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>已解出</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>第 %1 步</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>第 %1–%2 步</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>新建推箱子关卡集(&amp;N)</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>新建推箱子关卡文件</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>新建 Sokobond 关卡集(&amp;B)</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>新建 Sokobond 关卡文件</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>新建 %1 关卡集</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>新建推箱子关卡(&amp;B)</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>添加放置箱子和目标的空房间</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>新建 Sokobond 关卡(&amp;D)</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>添加放置原子的空房间</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>新建 %1 关卡</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>显示热力图(&amp;H)</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>标出上次搜索的节点集中在何处</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>热力图：将棋子移到各格子的搜索节点占比</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>热力图：此次搜索未标记任何格子。</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>热力图：求解关卡后可查看搜索的节点集中在何处。</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>历史(&amp;H)</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>显示此关卡的早期版本</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>保留此版本(&amp;K)…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>在历史中为关卡的当前状态命名</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>恢复版本(&amp;R)</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>回到所选版本，可一步撤销</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>删除版本(&amp;V)</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>从历史中移除所选版本</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>保留…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>关卡历史文件已损坏。已救回的版本：%1。旧文件保留为 %2。</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>关卡历史未能保存到 %1：%2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>它来自更新版本的 Sokosmith。</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>保留此版本</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>已保留</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>编辑此关卡时，它的各个版本会保存在这里。</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>方框标出每个版本的改动。</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n 次推动</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n 步移动</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>难度 %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>任务…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>任务已暂停：%1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>保存判定和最佳解的文件已损坏。已挽救的记录：%1。旧文件保留为 %2。</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>第二轮：%v / %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>第 %v 关，共 %m 关</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>显示表格</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>判定、最佳解和任务未能保存到 %1：%2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>它来自更新版本的 Sokosmith。</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>哪些步？</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>起始步：</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>结束步：</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>已解出</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>待扩展</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>在第 %1 步扩展</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>被代价更低的路径取代</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>被集束舍弃</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>已入队，已解出</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>已入队</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>优于 %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>已改进</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>与 %1 重复</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>已剪枝：%1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>超出界限</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>深度 %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1（从目标出发）</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>箱子从这一格到不了任何目标。</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>箱子处于 2×2 方块中，再也无法移动。</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>箱子互相卡住，其中一个不在目标上。</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>已无法让每个箱子各得一个目标。</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>必须先打开一个围栏，或者它永远打不开。</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>已证明此局面无解。</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>已记录 %2 步中的第 %1 步；搜索仍在继续</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>%n 步之后：</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>没有更短的解法。</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1：比最短解法的 %3 多 %2。</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>搜索在此花费了 %L1% 的节点。</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>上一关</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>下一关</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>棋盘</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>关于本关</translation>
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
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>回到我的走法</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>移动：%1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>推动：%1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>已解出：%1 / %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>借助提示</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>解出了！</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>借助提示解出。</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>你已解出所有关卡！</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>打叉的箱子再也到不了目标。</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>无法到达那里。</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>现在选择箱子要去的位置。</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>朝这个方向推标记的箱子。</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>朝这个方向进入标记的格子。</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>你在第 %1 步后偏离了解法。从那里：</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>解法：第 %1 / %2 步。移动即可接手。</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>其中有一个有争议的键。</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>把每个箱子推到目标上。</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>让原子成键，直到没有自由电子。</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>点按格子走过去，拖动箱子，滑动走一步，双指缩放。</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>点按格子走过去，滑动走一步，双指缩放。</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>按键：方向键移动，Z 撤销，Y 重做，R 重来，H 提示，P 暂停，+ 和 − 缩放，Page Up 和 Page Down 切换关卡。</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>你操控带圆环的原子。</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>每个点是一个自由电子。带点的原子相邻时会成键。</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>分裂器切断经过它的键。</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>加倍器加强经过它的键。</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>旋转器转动经过它的键。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>复制我的结果</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>复制本关的步骤</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>你的名字</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>载入粘贴的结果</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>已复制。请粘贴到给作者的消息里。</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>文本已选中，可以复制。</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>已载入关卡：%1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>要带入另一台设备的进度，请把它的结果粘贴到上面的框里。</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>此浏览器不会保存进度。离开前请复制结果。</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>此页面是一个游戏，需要 JavaScript。请保存文件，并在已启用 JavaScript 的浏览器中打开。</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>描述棋盘</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>第 %1 行，第 %2 列</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>墙</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>地板</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>box</source>
        <translation>箱子</translation>
    </message>
    <message>
        <source>you</source>
        <translation>你</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1（自由电子：%2）</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>从%2到%3的 %1 重键</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>%1的右下方：</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>zh-Hans</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n 个原子</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n 个箱子</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n 个目标</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>试玩(&amp;P)</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>试玩此关卡而不更改它</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>逆向试玩(&amp;R)</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>把箱子从目标拉回起点</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>回放解法(&amp;S)</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>观看已知的最短解法</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>播放或暂停(&amp;U)</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>播放或暂停回放</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>撤销上一次移动、行走或拖动</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>执行下一次移动、行走或拖动</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>重新开始(&amp;T)</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>转到开头</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>到结尾(&amp;E)</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>转到结尾</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>提示(&amp;H)</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>每次多透露一点</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>从此处求解(&amp;F)</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>从此局面搜索并走完余下步骤</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>保留为存档(&amp;K)</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>将这些步骤添加到关卡的解法中</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>转到此关卡另一局进行中的对局</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>下一个未解关卡(&amp;N)</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>试玩下一个您尚未解出的关卡</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>编辑(&amp;D)</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>返回编辑并保留对局 (Esc)</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>您已解出这里所有可玩的关卡。</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>撤销移动(&amp;M)</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>重做移动(&amp;O)</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>切换对局(&amp;G)</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>从此局面新建关卡(&amp;W)</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>添加一个从当前局面开始的关卡</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1，从第 %2 步起</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>从此局面新建关卡</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>上一次推动</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>回到上一次推动；在 Sokobond 中回到上一次键的变化</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>下一次推动</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>前进到下一次推动；在 Sokobond 中到下一次键的变化</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>复制移动…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>复制棋盘上的部分移动</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>在此粘贴移动</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>从此局面走剪贴板中的移动</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>还有 %1 项。</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>此文件中解法优于你的纪录的关卡：%1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>开放列表：%1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>此页面需要 JavaScript。</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子节点</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>此页面到第 %1 步为止。</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>界限：%1 至 %2</translation>
    </message>
    <message>
        <source>Lower bound: %1</source>
        <translation>下界：%1</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>最短解法的移动步数在 %1 到 %n 之间。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>最短解法的推动次数在 %1 到 %n 之间。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>任何解法至少需要 %n 步移动。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>任何解法至少需要 %n 次推动。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n 步移动</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n 次推动</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>已解出</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>超时</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>已放弃</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>答案错误</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>推动最少</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>移动最少</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>先推动，后移动</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>先移动，后推动</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>代价最低</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>禁区格</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>2×2 方块</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>冻结</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>围栏</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>死路</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
    </message>
    <message>
        <source>%1 MiB</source>
        <translation>%1 MiB</translation>
    </message>
    <message>
        <source>Solved: %1</source>
        <translation>已解出：%1</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>代价：%1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>已证明最优：%1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>它依赖于一个有争议的键。</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>最少箱子直线</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>最少换箱</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>先箱子直线，后推动</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>先换箱，后推动</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>推动</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>箱子直线</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>换箱</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>推动段</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>玩家直线</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1，原为 %2</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>已按移动优化</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>已按推动优化</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>已按箱子直线优化</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>已按换箱优化</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>该文件中没有结果。</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>内存不足</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>这些结果来自更新版本的 Sokosmith。</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>%1 的结果被截断，可能缺少一些关卡。</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>粘贴结果</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>未采用，因为此关卡集现在没有这样的棋盘：%1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>已粘贴结果的关卡：%1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>请打开这些结果所属的关卡集，然后再次粘贴。</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>尚不知这次推动是否安全。</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>安全：这次推动后关卡仍然有解。</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>按推测的成键顺序，这是致命的。</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>致命：这次推动后关卡无解。</translation>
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
        <translation>皮肤(&amp;K)</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>无法加载皮肤 %1：%2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>不使用皮肤的默认外观</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>加载皮肤(&amp;L)…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>加载皮肤</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>皮肤 (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>YASC 和 JSoko 所用的图块图片</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>添加解法</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>按求解器面板的选项搜索此关卡</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>求解所有关卡(&amp;A)</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>搜索此关卡集中每个没有可用解法的关卡</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消(&amp;C)</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>停止搜索</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>优化推动(&amp;P)</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>按推动次数缩短解法</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>优化移动(&amp;M)</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>按移动步数缩短解法</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1，已是最少</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>实时判定(&amp;L)</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>每次编辑后在后台搜索</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>此关卡目前是否有解</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>其他优化</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>其他计数用于打破平局</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>箱子直线</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>换箱</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>某一范围内的移动…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>此前已由 Sokosmith %1 证明</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>示例</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>撤销自关卡上次有解以来的编辑</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>铅笔</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>铅笔：逐格绘制；右键擦除</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>直线：从一端拖到另一端</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>矩形：墙围成的房间，或其他内容的实心区块</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>填充：涂满所有相连的同类格子</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>移动棋子</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>移动：拖动棋子，或单击查看它能到达何处</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>选择：框选区块以移动、复制、旋转或翻转</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>左右镜像</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>在另一侧重复每一笔</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>上下镜像</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>在上方或下方重复每一笔</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>其他元素</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>自定义元素</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>新建元素…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>通过符号和电子数定义元素</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>推动 %n 次可解</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>移动 %n 步可解</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>不是有效的关卡</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>尚未得知</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>移动 %n 步可解（含有争议的键）</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>按推测的成键顺序无解</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>可被绕过</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>比预期更短</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>并非所有必经条件都已证明</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>所有必经条件均成立</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>放大格子</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>缩小格子</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>显示整个棋盘</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>叠加层</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>选择在棋盘上标记的内容</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>禁区格：所有死格</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>在单个箱子无法到达任何目标处画斜纹</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>禁区格：角落规则</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>在角落及其间的墙边画斜纹</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>卡死的箱子和原子</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>标出冻结、死锁或永久卡住的棋子</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>可达区域</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>在玩家可走到之处画点</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>选中的棋子</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>推动距离</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>从各格子到最近目标的推动次数</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>鼠标所指的行和列，从 0 开始</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>所选棋子的哪些推动是安全的，以及它能到哪里</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>已知最佳解法把每个棋子（或所选棋子）带往何处</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>即使没有其他箱子，%1 处的箱子也无法到达目标。</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>即使没有其他箱子，%1 处的箱子也无法同时到达目标。</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>%1 处的原子永远无法完成成键。</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>%1 处的原子永远无法同时完成成键。</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>没有箱子能到达 %1 处的目标。</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>只有 %1 个箱子能到达 %3 处 %2 个目标中的任何一个。</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>箱子互相卡住，不在目标上的箱子无法再到达目标。</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>原子的电子总数为奇数，而每个键需要两个电子。</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>无论怎么走，%2 个可成键原子中最多有 %1 个能同时完成成键。</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>每个目标都可到达，去掉任一箱子后其余箱子都能归位。但 %1 个箱子同在时会互相阻挡。</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>已证明无解，但查找原因的搜索达到了上限。</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>解法中有 %1 步看似背离目标。</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>解法中连续 %1 步看似毫无进展。</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>解法附近看似可行的局面中，每 100 个有 %1 个已经输了。</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>它并不比一般的小关卡更难。</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>数量必须在 1 到 %1 之间</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>每边必须为 %1 到 %2 格</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>关卡需要一个箱子或两个原子，棋子和修饰器各不得超过 %1 个</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>房间、原子或修饰器属于另一种游戏</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>房间没有封闭的墙</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>锁定的格子必须位于房间内，且最多包含一个玩家</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>未锁定的地板太少，放不下棋子</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>原子的电子总数为奇数，因此不可能全部成键</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>推箱子文本</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>推箱子 XML</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Sokosmith 关卡集</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Sokobond 普通网格</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Sokobond 间隔网格</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Sokobond 计数格式</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>第 %1 行第 %2 列：%3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>第 %1 关：%2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>文件超过 %1 MiB 的上限</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>内存不足，无法读取文件</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>无法打开：%1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>这是文件夹，不是关卡文件</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>未找到棋盘：棋盘的每行以墙（如 #）开头和结尾</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>超过 %1 行的上限</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>超过 %1 个关卡的上限</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>棋盘的格子总数超过 %1 的上限</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>有解法超过 %1 步的上限</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>解法的分组嵌套超过 %1 层的上限</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>bond 格式的版本“%1”需要更新的 Sokosmith</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>未知的编码“%1”</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>不接受自行声明实体或属性的 XML</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>此 XML 不是 SLC：根元素不是 SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>部分字节不是有效的 %1，已被替换</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>棋盘的第一行似乎丢失了缩进，已右移 %1 格以封闭墙</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>共有 %1 个棋盘的第一行被移动以封闭墙</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>此文件由更新的 Sokosmith 写入，部分标题和草稿可能显示为备注</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>棋盘超过 %1×%2 格的上限</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>棋盘展开后超过 %1 个符号的上限；棋盘最多 %2 行和列</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>有重复次数为 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>重复次数后面没有符号</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>“(”未闭合</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>“)”没有对应的分组</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>分组嵌套超过 %1 层的上限</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>第 %2 列的 %1 不是推箱子符号</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>第 %2 列的 %1 不是墙、地板或已知原子</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>第 %2 列的 %1 位于角点，那里只允许 /、+ 和 @</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>第 %2 列的 %1 位于两格之间，那里只允许 1 到 4 的键级</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>第 %2 列的 %1 位于两格之间</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>第 %2 列的 %1 超出了第一行给出的 %3 和 %4</translation>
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
        <translation>第 %2 列的 %1 不在网格上方列出的元素中</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>应为“element”、x 以外的小写字母、符号及其电子数</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>符号超过 %1 字节的上限</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>应为行数、列数和元素数</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>应为元素：一个字母及其电子数</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>网格之后缺少玩家原子的行和列</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>玩家所在的格子 %1 没有原子</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>第 %1 行不是完整的结果，已跳过</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>第 %1 行被截断，已跳过</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>第 %1 行不是 --json 所写的结果</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>无法保存 %1：%2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>它不是文件</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>文件超出了 Sokosmith 可打开的上限；请拆分关卡集。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>%1 格式无法保存%2。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>%1 格式无法保存第 %3 关的%2。</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>%1 格式无法保存关卡 %3 的%2。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>%1 棋盘（即整个关卡）</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>关卡集的备注</translation>
    </message>
    <message>
        <source>title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>修饰器</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>绘制的键</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>自定义元素</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>不规则图形</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>文本中的控制字符</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>关卡集备注中的控制字符</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>图例没有为 %1 指定符号</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>图例为“%1”指定了两个角色</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>图例是推测的：%1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>未找到棋盘；其他记法只在 %1 MiB 的上限内读取</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>PuzzleScript 游戏</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>PDDL 问题及其领域</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>“%1”不在游戏的图例中</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>该 PuzzleScript 游戏没有关卡</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>进出 %1 的通路不符合网格</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>没有通路到达 %1，因此其在棋盘上的位置未知</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>此行给出的玩家位置上没有原子</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>无效棋盘（即整个关卡）</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>第二个棋盘（即整个关卡）</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>已有其他文件使用该名称；请移走它，或保存到其他文件夹</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>这是图片，只有工作台和命令行能读取</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>图片为 %1×%2 像素；上限为 %3 百万像素，每边 %4 像素</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>图片文件被截断</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>图片中未找到推箱子关卡：需要由图块组成的网格，墙内有一个玩家以及数量相等的箱子和目标</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>图片还可能有其他读法；请检查格子 %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>多了一个箱子，因此推测 %1 处的玩家脚下有目标</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>图块难以区分；请对照图片检查关卡</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>按读取结果，该关卡无解；请对照图片检查</translation>
    </message>
    <message>
        <source>Sokoban</source>
        <translation>推箱子</translation>
    </message>
    <message>
        <source>Sokobond</source>
        <translation>Sokobond</translation>
    </message>
    <message>
        <source>the board has %1 rows and %2 columns, and the limit is %3 of each</source>
        <translation>棋盘有 %1 行 %2 列，而上限各为 %3</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>缺少玩家</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>有 %1 个玩家，位于 %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 等</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n 个箱子</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n 个目标</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>关卡有 %1和 %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>关卡没有箱子和目标</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>%1 处的箱子被墙与玩家隔开</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>%1 处的目标被墙与玩家隔开</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>玩家可从 %1 处墙的缺口走出去</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>所有箱子都已在目标上</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>有 %1 个原子；上限为 %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>没有原子</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>没有属于玩家的原子</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>有多个原子属于玩家：%1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>%1 处的原子在墙上或棋盘外</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>%1 处有两个原子</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>%1 处的原子有 %2 个电子；元素应有 0 到 %3 个</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>从 %1 到 %2 的键未连接两个相邻原子</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>从 %1 到 %2 的键级为 %3；键级应为 1 到 %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>从 %1 到 %2 的键画了两次</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>%1 处原子的键需要 %2 个电子，但它只有 %3 个</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>%1 右下方的修饰器与另一个共用角点</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>%1 右下方的修饰器不在四格之间</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>原子共有 %1 个电子，是奇数，总会剩下一个</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>关卡在第一步之前就已解出</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>在 %1 添加墙</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>移除 %1 处的墙</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>将 %1 处的箱子移到 %2</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>将 %1 处的目标移到 %2</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>将 %1 处的玩家移到 %2</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>将 %1 处的原子移到 %2</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>将 %1 处的修饰器移到 %2</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>移除 %1 处的箱子和目标</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>移除 %1 处的原子</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>移除 %1 处的修饰器</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>不是目标的角落：箱子到此便再也无法移动。</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>箱子到此便无法离开这面墙，而墙边没有目标。</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>即使没有其他箱子阻挡，此处的箱子也无法到达目标。</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>冻结在目标上：此箱子再也无法移动，但这没有妨碍。</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>死锁：此箱子无法到达任何目标。</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>死锁：墙和其他箱子使此箱子永远到不了目标。</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>死锁：此箱子所在的一组箱子可到达的目标太少。</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>玩家无需推动即可走到这里。</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>选中的箱子。</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>选中的箱子推动 %n 次可到这里。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>单个箱子从这里推动 %n 次可到达目标。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>永久卡住：%1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>选中的原子。</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>选中的原子在此永远无法完成成键：%1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>能够相遇的原子的自由电子数为奇数。</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>剩余可成键的原子太少。</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>它所需的原子永远无法靠近它。</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>它空出的边太少。</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>这些分子拼不出任何能放进棋盘的完整形状。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>墙</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>地板</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>箱子</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>玩家</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>氢</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>氧</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>氮</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>碳</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>氦</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1：%n 个电子</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>玩家原子</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>玩家原子：单击由玩家操控的原子</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>键：在两个原子之间拖动，再次拖动可提高键级</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>分裂器</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>分裂器：削弱经过其角点的键</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>加倍器</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>加倍器：加强经过其角点的键</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>旋转器</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>旋转器：使分子绕其角点弯折</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>备注“Weights: %1”必须为 %n 个箱子各给出一个 0 到 %2 的整数。</numerusform>
        </translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>下次打开文件时，重量备注会应用到箱子上。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>步骤的第 %1 个字符：%2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>文本在 %1 之前就结束了</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 不是 %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>这不是 %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>一步移动（u、d、l 或 r）</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up、Down、Left 或 Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>箱子的行</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>箱子的列</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>超过 %1 步</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>重复次数至少为 1</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>此括号未闭合</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>括号嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>只有以“[”开头的逆向对局才能跳跃</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>逆向对局只能在第一次拉动之前跳跃</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>步骤切换到了另一个玩家，但关卡只有一个玩家</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>第 %1 步（%2）：%3</translation>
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
        <translation>玩家撞到 %1 处的墙</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>玩家撞到 %1 处的箱子</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>%1 处的箱子被推向 %2 处的墙</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>%1 处的箱子被推向 %2 处的箱子</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>%1 处没有箱子</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>玩家无法走到 %1 去推 %2 处的箱子</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>逆向对局从 %1 开始，但那里不是墙内的空地板</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>两个原子会同处于格子 %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>键会在 %1 处断裂</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>原子会撞到 %1 处的墙</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 没有可供推动指定的箱子</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 无法逆向试玩</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>最强的一种：在所有核心上运行的算法组合</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>广度优先搜索</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>深度优先搜索</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>迭代加深</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>一致代价搜索</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>仅按启发函数的最佳优先搜索</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>A* 图搜索</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>A* 树搜索：只避免环路</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>迭代加深 A*</translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>集束搜索：每层只保留最好的几个</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>从起点和目标两端进行的广度优先搜索</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>沿装填顺序的特征空间搜索</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>把箱子拉离目标的特征空间搜索</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>偏好新箱子对的特征空间搜索</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>无引导</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>每个箱子到最近目标的行距加列距</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>同上，再加空目标的数量</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>每个箱子到最近目标的直线距离</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>每个箱子按国际象棋王的走法到最近目标的距离</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>每个箱子绕过墙到最近目标的推动次数</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>为每个箱子分配各自目标的最低代价</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>到最近的带自由电子原子的行距加列距</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>同上，按国际象棋王的走法</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>同上，按直线距离</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>最后一个原子遇到其伙伴至少所需的步数</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>箱子数量</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>在目标上的箱子</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>没有箱子的目标</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>位于无法到达目标的格子上的箱子</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>玩家到最近的未归位箱子的行距加列距</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>玩家可走到的格子</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>玩家从那里可做的推动</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>原子数量</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>所有键的键级之和</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>未成键的电子</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>带自由电子的原子</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>每个此类原子到最近伙伴的路程之和</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>带自由电子的分子（含单个原子）</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>在 %1 的第 %2 个字符处：%3。</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>没有名称“%1”；请从 %2 中选择</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>“%1”不能出现在这里</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>公式不能赋值；比较请用 ==</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>缺少内容，例如右括号</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>%1 的参数个数不对</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>公式最多 %1 个字符</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>公式 %1 得出 %2，但估计值必须是 0 到 %3 的数。各名称的值为：%4。</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>没有算法“%1”。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>%2 没有算法“%1”。请从 %3 中选择。</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>没有启发函数“%1”。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>%2 没有启发函数“%1”。请从 %3 中选择。</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>没有度量“%1”。</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>时间上限必须大于 0 秒。</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>线程数必须为 1 到 %1，或用 0 表示所有核心。</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>归位奖励必须在 0 到 %1 之间。</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>复查率必须在 0% 到 100% 之间。</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>权重必须在 0 到 %1 之间。</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>集束宽度必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>加权搜索无法证明解法最优。</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>公式可能高估，因此无法证明解法最优。</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 不是教科书式搜索，无法跟踪。请从 %2 中选择。</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>审查比较的是推动次数、移动步数或代价。</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 无法证明解法最优。</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 可能高估，因此无法证明解法最优。</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>使用归位奖励或减少复查时，%1 无法证明解法最优。</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>%1 的解法只按移动步数衡量。</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 只按单次%2计步，因此无法证明解法在%3上最优。请使用 ucs、astar 或 auto。</translation>
    </message>
    <message>
        <source>push</source>
        <translation>推动</translation>
    </message>
    <message>
        <source>move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>推动次数</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>移动步数</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>推动-移动</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>移动-推动</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>这些步骤不能解出关卡。</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>集束中的所有局面都是死路。加宽集束或许能找到解法。</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>有路径过长，无法计数。</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>找到的解法超过 %1 步。</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>内部错误：搜索得到的解法无法回放。</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>两个不同的局面具有相同的 64 位键值</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>无法启动命令：%1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>程序崩溃了。</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>程序以状态 %1 结束。</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>程序输出超过 %1 MiB 仍无解法，已被终止。</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>程序的输出中没有步骤。</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 其错误输出的结尾是：%2</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>其中的关卡会丢失</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>其中的结果会丢失</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>其中含有结果以外的内容，会丢失</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>其间另一个程序更改了 %1</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>在 %1 处添加一个在目标上的箱子</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>在 %2 处添加一个 %1 原子</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>在 %1 处添加分裂器</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>在 %1 处添加加倍器</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>在 %1 处添加旋转器</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>棋盘上方的数字 %1 可能是标题，也可能是箱子的重量。请为关卡添加备注“Weights: %1”或“Weights: 0”。</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>此解法含有争议的键，因此依赖于推测的成键顺序。</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>这依赖于推测的成键顺序：搜索遇到了有争议的键，原游戏可能有不同的判定。</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>这仅适用于不含有争议的键的走法，搜索避开了这些键。</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>无法判断图块的大小：皮肤至少有四行四列正方形图块，但没有这样的网格适合这张 %1×%2 像素的图片</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>这是二进制文件；如果它是没有字节顺序标记的 UTF-16，请指定其编码</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>文件不是 Unicode，也无法判断其代码页；请指定其编码</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>XML 格式不正确：%1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>文件不是 Unicode，已按 %1 读取；如果标题显示不对，请指定其编码</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>图例是推测的，因为其他图例都会使多个关卡无解：%1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>这看起来是一个棋盘，但没有说明各符号的含义</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>“%1”既不是 角色=符号，也不是方言名；角色有 %2，方言有 %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>图例取自第 %1 行的符号说明：%2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>符号按 %1 的写法读取：%2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>棋盘没有外墙，因此把边缘当作墙</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>大小写字母被视为相同的符号</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>大小相同的网格被视为同一关卡的图层</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>数对按先列后行读取</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>数对按先行后列读取</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>图例没有说明“%1”的含义</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>棋盘上似乎缺少玩家；如果玩家位置另行存放，请把它画进棋盘</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>没有图例能使符号 %1 构成推箱子关卡；请给出包含全部符号的图例</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>该游戏的规则与推箱子不完全相同</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>胜利条件不是推箱子的“每个箱子都在任一目标上”</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1，因此任何结论都不成立；窗口和 convert 仍可读取其棋盘</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1；棋盘按普通推箱子读取，因此结论对原作未必成立</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>无法读取此 Tiled 地图：它必须是正交且有限的，图层须为完整的 CSV 或 base64，且不使用 zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>起始于目标上的箱子或玩家</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>无法解压该压缩包：%1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>压缩包解压后超过 %1 MiB 或 %2 个文件的上限</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>压缩包中没有包含关卡的文件</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>压缩包中的 %1：%2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>未从压缩包中的这些文件读到关卡：%1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>无法解码图片：它已损坏，或不是 PNG、JPEG、GIF、WebP 或 BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>该图片有多种读法，或其图块难以区分；请在窗口中打开以检查并更正</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>仅凭图块外观无法确定，因此采用了可解的读法；请与图片核对</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>这看起来像 Tiled 地图，但不是有效的 JSON</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>推箱子方言</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>“%1”中含有不是整数对的内容</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>死格：这个箱子从这里到不了任何目标。</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>冻结：箱子和墙互相卡住，有箱子再也无法移动。</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>围栏：这些箱子围住了玩家需要的地面，而且无法打开。</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>目标不足：这些箱子无法各自到达一个目标。</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>路线难以猜到：看起来最好的走法很少通向最短解。</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>%1 处的箱子被推动</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>%1 处的箱子最终停在 %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>有箱子经过 %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>玩家经过 %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>%1 处的目标先于 %2 处的目标被填上</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>至少 %n 次推动</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>至少 %n 步移动</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>%1 处的修饰器起作用</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>%1 和 %2 处的原子最终成键</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>这不是必经条件；请写成 &apos;box 2,3 moves&apos; 或 &apos;at least 12 pushes&apos; 这样的形式</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>此必经条件属于另一种游戏</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>%1 处没有地面</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>%1 处没有目标</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>%1 处没有原子</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>%1 处没有修饰器</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>%1 被指定了两次</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>无法游玩：%1。</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>无法解出。</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>按推测的成键顺序无法解出。</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>尚无已知解法，搜索已达上限。</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>可被绕过：有解法避开了必经条件“%1”。</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>必经条件“%1”未获证明：搜索已达上限。</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>必经条件“%1”不适用：%2。</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>存在捷径：其长度为 %1，预期解法为 %2。</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>已存解法 %1 不能解出它。</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>其解法依赖有争议的键，原游戏可能不同。</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>与关卡 %1 相同。</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>没有标题。</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>估计难度从之前的至多 %2 跃升到 %1。</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 解出了它。尝试次数：%2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 借助提示解出了它。尝试次数：%2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 在第 %2 步放弃。尝试次数：%3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 绕过了它，避开了必经条件“%2”。</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 找到了捷径：其长度为 %2，你的解法为 %3。</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>%1 的步骤已不适用于此棋盘。</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>“%1”不是一次运行。请写成 算法[:启发式] 加选项，如 astar:manhattan weight=2。</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>运行没有选项“%1”。可用的有 %2。</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 需要%2，而不是“%3”。</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 到 %2 的整数</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 到 %2 的数</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 不使用 %2。</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>这会产生超过 %1 次运行。</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>该文件不是 Sokosmith 的实验，或不是有效的 JSON。</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>该实验来自更新版本的 Sokosmith。</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>实验中的“%1”未知，或其值不合法。</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 中没有文件夹。请为每份作业建一个文件夹。</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1，%2。每关：%3。</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 除非运行另有说明：%2。</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>无法把程序的答案理解为步骤：“%1”。</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>程序使用了超过 %1 MiB，已被终止。</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>程序称此关无解，但它可以解出。</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>程序称此关无解，但未能在时限内判定。</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>这些步骤能解出关卡，但代价是 %1，而不是程序所说的 %2。</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>此关卡无法以 %1 形式交给程序。</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>程序在 %1 毫秒内没有回答。它必须为每个棋盘输出一行并刷新缓冲区。</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>程序回答了“%1”，而这里应是一个不小于 0 的数。</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>启发式在此棋盘上出错：
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>长度范围必须从 1 或更大的数开始，且终点不能小于起点。</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>分片编号必须在 1 到分片总数之间。</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>没有更多这样的关卡了：已全部尝试。</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>连续 %1 次尝试都没有得到新关卡，但可能还有。请尝试其他大小或长度。</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1（在限制内无法确定是否有致命的一步。）</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 次推动</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n 次推动</numerusform>
        </translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 步移动</translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n 步移动</numerusform>
        </translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>关卡尚无效。请查看其问题。</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>该关卡无解。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>未知：搜索达到了上限。</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>该关卡有解。</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>是否可以更少尚未可知。</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>届时的最短解法：%1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>届时的最短解法：至多 %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>达到 50 时，约有一半的尝试者会放弃。</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>该估计未经拟合：没有此游戏的玩家数据。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>最少推动：%1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>最少移动：%1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>找到的解法：%1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>换箱次数：%1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>改变键的步数：%1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>致命的首次推动：%1 / %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>致命的首步移动：%1 / %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>结果未知的首步：%1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>最短解法：至少 %1 个</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>最短解法：%1 个</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>存在捷径：已存解法需要 %1。</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>已存解法是唯一的最短解法。</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>已存解法是多个最短解法之一。</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>已搜索局面：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>长度不变</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>增加 %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>减少 %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>%1 可解</translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>按推测的成键顺序无解</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>至多 %1 可解</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>这个箱子被推动</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>这个箱子停在那个目标上</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>有箱子经过这一格</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>玩家经过这一格</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>这个目标先于那个被填上</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>至少推动若干次…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>至少移动若干步…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>这个修饰器起作用</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>这两个原子成键</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>请点击该格。</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>请点击箱子。</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>请点击它的目标。</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>请点击先被填上的目标。</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>请点击后被填上的目标。</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>请点击一个原子。</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>请点击另一个原子。</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>请点击修饰器。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>按推测的成键顺序成立</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>可经有争议的键绕过</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>可被绕过：有解法避开了它</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>收起此回答</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>整个状态空间。局面：%1，其中 %2 个有解。</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>部分状态空间。局面：%1，其中 %2 个代价已知。</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>真实代价：%1。</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>在此关卡上可采纳：从不高估。</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>未发现高估，但这不能证明什么。</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>不一致：代价为 %1 的一步使估计值从 %2 变为 %3。</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>未发现不一致的步骤，但这不能证明什么。</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>在此关卡上一致：没有哪一步的降幅超过其代价。</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>不一致，因为它会高估。</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>审查(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>作为关卡打开(&amp;O)</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>根据目前的局面判定</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>请选择使用启发函数的算法，如 astar。</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>审查会算出每个局面的真实代价，并与启发函数比较。</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>正在探索状态空间…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>反例</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>估计值达到它的 %1%。</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>不可采纳：有一处估计为 %1，而真实代价为 %2。</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>估计为 %1、真实代价为 %2 的局面：%3。这是其中之一。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>真实代价</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估计值</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>估计值对真实代价。点越大局面越多，线上方的是高估。点击一个点可查看局面</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>棋盘</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>已找到 %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>结尾</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>某一步</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>某一深度</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>新的界限</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>被剪枝的子节点</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>棋盘上的局面</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>播放停止的位置。若要指定局面，请在主窗口中走到该局面</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>步数或深度</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>跳到该处(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>停止于(&amp;S)：</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>按难度排序(&amp;S)</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>按各关卡的估计难度排列关卡集</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>在所有打开的关卡集中查找相同的关卡</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>关卡排序</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>正在估计各关卡的难度…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>已按估计难度排序。没有估计值的关卡排在最后。</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>正在比较关卡…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>第 %1 组：%3 中的 %2</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>打开的关卡集中没有相同的关卡。</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>同组关卡除旋转、镜像、装饰和玩家起点外完全相同。</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>查找重复项(&amp;I)</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>总计</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消(&amp;C)</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>停止并保留已有结果</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>打开结果(&amp;O)…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>以表格显示结果文件</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>保存表格或图表</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>停止并关闭</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>表格导出为 %1…</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>报告导出为 HTML…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>图表导出为 %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>没有可用于比较的关卡。</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>打开结果</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>结果文件 (*.jsonl);;所有文件 (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>比较(&amp;O)…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>让算法相互比拼</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>打开结果(&amp;R)…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>棋盘此后已更改的结果：%1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>未记录棋盘的旧版本结果：%1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>表格中有尚未导出的结果。</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>选择关卡和运行，或打开一个实验，然后运行。</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>按关卡</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>把每个关卡交给每次运行，每核一个搜索</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>存放成绩的文件夹</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>成绩册和页面…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>按关卡的指标存为 %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>运行中：%1</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>推动</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>已扩展</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>已生成</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1（有争议）</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>长了 %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>已判定关卡</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>已扩展节点</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>达到上限</translation>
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
        <translation>当前关卡</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>所有关卡</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>某一范围的关卡</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>第一个关卡</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>最后一个关卡</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>关卡(&amp;L)</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>实验的关卡</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>实验(&amp;X)</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>打开实验</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>实验 (*.json);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>此实验会运行以下命令，它们拥有你的全部权限：</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>我信任它们</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>已扩展</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>已生成</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>每秒节点数</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>已剪枝：%1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>估计难度</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Document</name>
    <message>
        <source>Level %1</source>
        <translation>第 %1 关</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>拖入关卡</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>更改标题</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>更改备注</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>删除关卡</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>移动关卡</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>添加解法</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>棋盘最多 %1 行、%1 列。</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>此关卡集是只读的。请保存副本后再编辑。</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>用方向键移动；空格键完成，Esc 取消。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>新建元素</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>一到两个字母</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>符号</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>电子数</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>该符号已被使用。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>复制到剪贴板</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>关卡(&amp;L)…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>以任意格式写出此关卡或全部关卡</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>导出关卡</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>解法(&amp;S)…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>以任意记法写出或复制解法</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>导出解法</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>图片(&amp;P)…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>将此关卡保存为 PNG、SVG 或 PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>动画或分镜(&amp;A)…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>以 GIF 或一组图片展示此关卡的解法</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>导出动画或分镜</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>可玩网页(&amp;W)…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>一个可在任何浏览器中玩这些关卡的文件，可发给朋友</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>导出可玩网页</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>打印页(&amp;H)…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>将整个关卡集排版到 PDF 页面上</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>导出打印页</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>使用皮肤</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>解法路线</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>禁区格：死格</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>禁区格：角落</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>可达区域</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>推动距离</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>卡死的棋子</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>格式：</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>格子大小：</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>标题和作者</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>尺寸：%1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>还没有可用的解法。</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>分镜 (%1)</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF 动画</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>列数：</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>动画最多 %1 步。请先优化解法。</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>移动：%1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>关卡：</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>此关卡</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>所有关卡</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>因无法试玩而略去的关卡：%1</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>纸张：</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>美国信纸</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>页数：%1</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>包含解法</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>游程编码</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>此格式无法保存全部内容：</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 会保存在同一位置。</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>记法：</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>LURD 字母</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>文字动作</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>宏：每次推动</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>已损坏或未完成而被略去：%1</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 是关卡集自己的文件。请另选一个，以免丢失内容。</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>所选关卡</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>包含草稿</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>包含私人备注</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>包含必经条件和构思</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>包含电子邮件地址</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>已略去的草稿：%1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>按需提供提示和解法</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Save the changes to %1?</source>
        <translation>保存对 %1 的更改吗？</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 有 %n 局进行中的对局，若不一并保存将会丢失。</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>连同对局保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>保存对局</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>存档</translation>
    </message>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>无法打开 %1。
%2</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>选择编码…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 是只读的。</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>%1 在打开后已被其他程序更改。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-副本</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>%1 的格式无法保存全部内容：
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>另存为 .bond…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>仍然保存</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>未保存任何内容，原文件保持不变。
%1</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>已不存在：%1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>待扩展</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>关卡 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>纯文本</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>以此编码重新读取文件。保存时始终使用 UTF-8。</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>%1 的文字可能读错了，覆盖保存会使其变成乱码。标题和备注看起来正确吗？</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>看起来正确</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>已将 %1 保存为 UTF-8。原始字节保留在 %2 中。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>已检查关卡：%1 / %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>检查未发现问题。</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>发现：%1。点击即可前往。</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>请粘贴测试者从网页复制的结果。</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>测试者：%1。点击一行查看步骤。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>第 %1 个字符处：%2。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>生成的关卡</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>生成关卡(&amp;G)…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>生成新关卡，每个都附带解法</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>生成器</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>加入关卡集</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>将选中的关卡加入当前关卡集</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>请用 H、O、N、C 或 He 表示原子，以空格分隔。</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>已用种子 %3 生成 %1 / %2 个。</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>添加生成的关卡</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>仍然有解。再问一次可查看从何处继续。</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>已经无解。再问一次可查看哪里走错了。</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>从这里未找到解法。再问一次可查看到哪一步为止有解。</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>下一个是圈出的棋子。再问一次可查看走法。</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>从一开始就无解。</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>从开头也未找到解法。</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>第 %1 步导致失败。再问一次可回到那一步之前。</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>第 %1 步之后仍然有解。再问一次可回到那里。</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>按推测的成键顺序已经无解。再问一次可查看哪里走错了。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>恢复版本</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>用你的话写下此关卡的构思</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>构思</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>添加必经条件</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>指定每个解法必须做的事，并找出所有绕过的办法</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>添加必经条件(&amp;A)</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>必经条件</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>在每个必经条件所指之处画上编号圆环</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>移除此必经条件</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>观看绕法</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>回放避开此必经条件的解法</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>修复…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>列出能使此必经条件成立的单步编辑</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>预期解法已不再可行。</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>有一个 %1 的解法，短于预期的 %2。</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>另有一个解法与预期解法一样短。</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>预期解法</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>另一个</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>从分歧处回放两者</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>内部错误：%1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>已找到的最佳解</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>求解</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>优化推动</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>优化移动</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>优化箱子直线</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>优化换箱</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>已证明最优</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>没有改进</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>此前已解</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>没有可作起点的解</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>已暂停，剩余 %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>运行中，剩余 %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>等待中，剩余 %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>已解出：%1。无解：%2。未定或无效：%3。</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>已改进：%1 / %2。</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>合计 %1。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>任务已找到的结果会保留</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>要做的事</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>此关卡集</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>所选关卡</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>整个关卡库</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>用尽时间的关卡在第二轮获得 %1 倍的时间</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>每关秒数</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>关卡库</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>关卡库是空的。可在“文件 ▸ 关卡库”中添加文件夹。</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>请先打开或绘制关卡。</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>After</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>任务在你编辑和游玩时继续进行，重启后也会继续。</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>在后台求解或优化多个关卡</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>任务…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1，含有争议的键</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>搜索实验室</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>观察</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>审查</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>请先打开或绘制关卡。</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>搜索实验室(&amp;B)…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>逐步查看搜索，并尝试自己的启发函数</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>并排</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>缩小搜索树</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>放大搜索树</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>大号文字</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>全屏</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>是哪一个关卡？</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>读法 &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>图例(&amp;L)：</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>仅凭符号无法确定含义。请选择一种读法，或填写图例。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>为何无解？(&amp;W)</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>为何无解？</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>增加难度(&amp;M)</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>增加难度</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>列出最能加长最短解法的单处修改</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>假如？(&amp;I)</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>假如？</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>有多难？(&amp;H)</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>多难？</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>单击某项修改即可应用。</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>当前最短解法：%1</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>没有多余的内容。</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>多余的棋子</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>已做修改（可一次撤销）：%1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>估计难度：%1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>此关卡集是只读的。</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>移除一面墙、把一个棋子移动一格、添加或移除一个棋子，都不能使它可解。</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>它要求你做什么(&amp;D)？</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>必须做什么？</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>找出每个解法都会做的事，最出人意料的排在前面</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>显示增删每面墙的效果，以及哪些是多余的</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>估计难度，或说明为何无解</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>搜索力度(&amp;E)</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>每次搜索至多 %1 秒</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>每个格子、编辑或必经条件各需一次搜索</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>只尝试所选的格子。</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>仍未知：%1。可在“设计 ▸ 搜索力度”中增加时间。</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>除了一眼可见的，没有证明出别的。</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>每个解法都会做这些事，最出人意料的在前。点击一项即可保留为必经条件。</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>要使“%1”成立：</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>没有哪个单步编辑能做到这一点并保留预期解法。</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>每格显示增删该处的墙对最短解的影响。标有 = 的地面和带圆环的棋子是多余的。</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>移除多余内容</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>移除多余内容</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>一次尝试多处编辑…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>当前最短解：至多 %1。做这些编辑后只找到了更长的解法。</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>没有哪个单步编辑能使它变长。</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>最短解尚未得到证明，因此无法确定哪些是多余的。在已知最佳解周围加墙可能会排除更短的解。</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>只保留已知最佳解</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>棋盘已更改，搜索已停止。</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>已找到的最佳解</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>正在优化…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>未找到更短的解法。</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>“试玩 ▸ 回放解法”可显示找到的解法。</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>已从 %1精简为 %2。</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>精简解法</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>您已离开该关卡，搜索已停止。</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>仍在优化 %1…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 现在有了更短的解法。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>箱子：%1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>原子：%1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>测试者：%1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>难度：%1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Library</name>
    <message>
        <source>Level %1</source>
        <translation>第 %1 关</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LibraryWindow</name>
    <message>
        <source>Find a level among all your collections</source>
        <translation>在所有关卡集中查找关卡</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>无解</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>有解</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>你已通关</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>关卡库</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>正在读取文件 %1 / %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>无法读取的文件：%1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>无法为关卡库建立索引：%1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>第 %1 关</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>作者</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>棋子</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>推动</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>打开此关卡</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>文件夹和压缩包</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>添加压缩包或文件…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>从关卡库中移除</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>文件留在原处，你的纪录也会保留</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>此关卡不在关卡库中，但你已通关。</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>此关卡不在关卡库中，你也尚未通关。</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>没有关卡从此局面开始。地板相同的关卡：%1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>请添加存放关卡的文件夹和压缩包。不会复制或移动任何内容。</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>关卡：%1。列出前 %2 个。</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>关卡：%1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>关卡库…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>你已通关此关卡。</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>你尚未通关此关卡。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>锁定格子(&amp;L)</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>单击生成器不得改动的格子</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>已锁定：生成器不会改动</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>首选项(&amp;F)…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>语言、外观和启动时的行为</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>在浅色和深色外观之间切换</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (机器翻译)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>以此语言显示窗口</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>鼠标和按键(&amp;M)</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>如何用鼠标和键盘绘制</translation>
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
        <translation>左键：使用工具
右键：擦除
中键：平移
滚轮：缩放

方向键：移动光标
空格键：在光标处使用工具
Shift 加方向键：拖动
Delete：擦除
Esc：取消

其他按键见菜单。</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>关于 Sokosmith(&amp;A)</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>版本和许可证</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
绘制和求解推箱子与 Sokobond 关卡的工作台。

依据 GNU 通用公共许可证第 3 版发布的自由软件。
示例关卡和翻译均由机器生成。</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>欢迎！条纹标出的是箱子永远到不了目标的格子。</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>玩这一关</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>绘制关卡</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>阅读当前面板的说明（英文）</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>柱形</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>散点</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>达到上限</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>已扩展节点</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>内存 (MiB)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>添加必经条件</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>每个解法至少有这么多次推动：</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>每个解法至少有这么多步移动：</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>按 Esc 取消。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>选中的节点</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>结局</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>开放列表：%1，显示前 %2 个</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>开放列表：%1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子节点</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>%1 的子节点</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>此后还有其他消息</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>算法：</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>如何搜索</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>查找：</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>任意解法，或已证明最短的解法</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>步长：</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>搜索的一步是什么</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>一次推动</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>一步移动</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>剪枝：</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>丢弃哪些死局面</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>禁区格</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>归位奖励：</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>每个在目标上的箱子可从代价中扣除的值</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>复查：</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>对重复状态检查更低代价路径的频率</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>种子：</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>避免有争议的键</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>不走成键顺序会影响结果的步骤</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>启发函数：</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>如何估计到解的距离</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>公式：</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>例如 2 * manhattan + open_goals。输入时会提示名称</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>权重：</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>启发函数所乘的系数</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>宽度：</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>每层保留多少个局面</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>时间上限：</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>单个关卡的上限</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>内存上限：</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>单次搜索的上限。自动：一半内存，由一批任务共用</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>线程：</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>用多少个核心搜索</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>所有核心</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>它可能高估。</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>任意解法</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>决定搜索中的随机选择</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>置换表：</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>记住多少个局面。为 0 时只保留当前路径</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>命令：</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>读取以空行结束的棋盘，并为每个输出一个数</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>一个程序</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>输入它的命令，然后按 Enter。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>关卡包总览(&amp;O)…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>一览所有关卡，进行检查，并查看测试者的结果</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>关卡包总览</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>在关卡包中的位置</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>箱子或原子</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>推动</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>难度</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>保留此顺序</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>关卡排序</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>导出时不含草稿</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>粘贴结果</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>测试者</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>剪贴板中没有来自网页的结果。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>锁定面板</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>解锁面板后可拖动标题栏将其移到别处</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>重置布局</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>将面板放回初始位置</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>分歧之处</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>它们只在顺序和行走上不同。</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>它们从一开始就不同。</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>它们在第 %1 次推动（如图）之后分开。</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>它们在第 %1 步（如图）之后分开。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>仅此图块(&amp;O)</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>从图片读取关卡</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>图块大小（像素）(&amp;S)：</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>要更正图块，请单击它并指明它是什么。拖动网格可移动，拖动蓝色手柄可拉伸。</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>墙(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>地板(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>目标(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>箱子(&amp;B)</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>目标上的箱子(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>玩家(&amp;P)</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>目标上的玩家(&amp;Y)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>请检查带问号的图块。</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>没有存疑的图块。</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>使用此关卡(&amp;U)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>图片</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>拉动：%1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>推动：%1</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>您的最少移动：%1，推动：%2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>您的最少移动：%1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>此局面已死：无法再解出。</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>已解出，但依赖有争议的键。</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>有争议的键：原游戏可能让其他原子成键。</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>解出了！</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>空格键开始回放。走一步即可接手。</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>方向键拉动，Shift 走开。单击任意地板从那里开始。</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>使用方向键、单击行走，或拖动箱子。</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>使用方向键，或单击行走。</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>仍然有解。</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>尚未得知</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>按推测的成键顺序，此局面已死。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>箱子可以移到这里。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>您的对局已保留。再次试玩即可继续。</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>这是新的个人最佳成绩。</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>关卡已更改。按 End 可回放对局中仍然适用的 %n 步。</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>对局从您离开处继续。按 Home 回到开头。</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>此关卡还有另一局进行中的对局。可通过“试玩 ▸ 切换对局”前往。</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>存档</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>您先前的对局已成为存档，位于“解法”面板。</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>无法读取这些步骤。</translation>
    </message>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>第 %1 步不合规则，回放在此之前结束。</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>修正问题之前无法试玩此关卡。</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>试玩所得</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>从这里无解。请先撤销几步。</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>从这里未找到解法。</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>此关卡无法游玩。按 Esc 返回编辑。</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>此关卡为空，游玩已结束。</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>剪贴板中没有适用于此关卡的步骤。</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>粘贴所得</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>要添加这些移动能解开的最小关卡吗？</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>添加关卡</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>剪贴板中没有适合此局面的移动。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>进度文件已损坏，部分进度可能丢失。已抢救的记录：%1。原文件保留为 %2。</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>您的进度未被保存：%1 来自更新版本的 Sokosmith。</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>您的进度未被保存到 %1：%2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>你的最佳</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>启动时重新打开上次的文件</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>叠加层</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ProgressView</name>
    <message>
        <source>Levels</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>所有关卡</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>所选行的关卡</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>填充已绘制的房间</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>简单</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中等</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>困难</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>游戏</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>新关卡所属的游戏</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>难度</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>期望的解法长度</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>上限，含外墙</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>棋子</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>每个关卡的箱子或原子数</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>原子</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>每个关卡的原子符号；留空表示任意</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>关卡</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>要生成多少个关卡</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>相同的种子生成相同的关卡。“自动”每次使用新种子</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>分裂器</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>加倍器</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>旋转器</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>在每个 Sokobond 关卡中放入此修饰器</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>保留当前关卡的外墙和锁定的格子</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>请先绘制墙封闭的房间。</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>只能锁定一个玩家。</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>未锁定的地板太少，放不下棋子。</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>原子的电子总数为奇数。</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Sokobond 关卡需要 2 到 %1 个原子。</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>已找到的最佳解</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>来自 %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Out of memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>自动保存无法工作，请经常保存。%1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith 未正常关闭。未保存的工作已恢复：请保存，或关闭以放弃。</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>无法恢复 %1。
%2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>另一个搜索。选择一个，或输入如 astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>所选运行的文本。像 weight=1,2,3 这样的列表会为每个值生成一次运行</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>运行(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>添加所选运行的副本，以便在下方修改</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>移除(&amp;M)</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>添加自己的程序(&amp;P)</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>我的</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>让您编写的求解器参赛</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>给班级评分(&amp;K)…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>每份作业各有一个子文件夹的文件夹</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>命令：</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>关卡的交付方式：按行、原始文件或某种格式</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>交付：</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>shell 运行它，关卡通过标准输入和 {} 所代表的文件传入。这不是沙箱。</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>每个程序都需要名称和命令。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>标题、作者或关卡集</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>剪贴板中的棋盘或截图是哪一关？我通关了吗？</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>不论是否通关</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>你已通关</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>你未通关</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>没有已知解</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>箱子或原子数从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>大小不超过</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>显示所有关卡</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>查找粘贴的关卡</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>剪贴板中没有关卡。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>请选择已完成的一行。对于结果文件，请先打开其关卡。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>未检查：回放耗时过长</translation>
    </message>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>已损坏：关卡无效</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>已损坏：第 %1 步不合规则</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>已损坏：无法读取步骤</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>逆向拉动 %n 次</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1，含有争议的键</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>未完成：%1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>已损坏：不能解出关卡</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>解法 %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>重命名解法</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>删除解法</translation>
    </message>
    <message>
        <source>intended</source>
        <translation>预期</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>按移动数最佳</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>按推动数最佳</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>复制解法(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>复制所选解法的步骤</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>粘贴解法(&amp;A)</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>添加剪贴板中任意记法的步骤</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>删除解法(&amp;L)</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>从关卡中移除所选解法</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>解法</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>双击解法即可回放。</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>您走出或找到的解法会随关卡保存在这里。</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>预期解法(&amp;I)</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>把所选解法标记为你预想的解法</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>标记预期解法</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>并排比较两个</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>从分歧处回放两个所选解法</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>预期解法</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>目前最好的局面</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>“求解”会搜索此关卡并回放找到的解法。</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>显示搜索的选项和计数器</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>每一步所扩展节点的 h 和 f</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>停止并保留已找到的内容</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>已判定</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>名次</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>达到上限</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>过长</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>正确</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>最短</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>超出</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>关卡：%1。超出指超过已证明最短长度的部分。</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>节点和时间只统计所有运行都已判定的关卡：%1 / %2。</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>转到开头</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>转到结尾</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>拖到任意一步</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>拖到任意一步</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>回放速度</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n 步/秒</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n 步/秒</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>已扩展</translation>
    </message>
    <message>
        <source>open</source>
        <translation>待扩展</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>更优路径</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>解</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>已剪枝</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>超出界限</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>已折叠</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>搜索树</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>记录中之后没有满足断点的步骤。</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>搜索树</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>记录存为网页…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>搜索树存为 %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>箱子重量</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>单击箱子并输入其重量。每步移动代价为 1，推动另加箱子的重量。</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>箱子(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>重量(&amp;W)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>主工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>关卡(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>试玩(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>设计(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>叠加层(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>显示或隐藏此面板</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>此修改使 %n 个已存解法失效。未删除任何内容。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>此编辑会移除 %n 个必经条件。</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>研究搜索(&amp;T)</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
</context>
</TS>
