<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
<context>
    <name>BrokenSolutions</name>
    <message numerus="yes">
        <source>%n stored solution(s) no longer replay(s). Nothing was removed.</source>
        <translation>
            <numerusform>%n solusi tersimpan tidak berlaku lagi. Tidak ada yang dihapus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show Next</source>
        <translation>Lihat Berikutnya</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Tutup</translation>
    </message>
</context>
<context>
    <name>Clipboard</name>
    <message>
        <source>Cut</source>
        <translation>Potong</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Tidak ada level dalam teks itu.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Tempel</translation>
    </message>
    <message numerus="yes">
        <source>Copied %n level(s) as text.</source>
        <translation>
            <numerusform>%n level disalin sebagai teks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cut %n level(s).</source>
        <translation>
            <numerusform>%n level dipotong.</numerusform>
        </translation>
    </message>
    <message>
        <source>A block can be pasted only while editing.</source>
        <translation>Blok hanya dapat ditempel saat menyunting.</translation>
    </message>
</context>
<context>
    <name>CollectionPanel</name>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Filter by title, author or notes</source>
        <translation>Saring judul, pembuat, catatan</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>Add a level</source>
        <translation>Tambahkan level</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Gandakan</translation>
    </message>
    <message>
        <source>Add a copy of each selected level</source>
        <translation>Tambahkan salinan tiap level yang dipilih</translation>
    </message>
    <message>
        <source>De&amp;lete</source>
        <translation>&amp;Hapus</translation>
    </message>
    <message>
        <source>Delete the selected levels</source>
        <translation>Hapus level yang dipilih</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>Naikkan</translation>
    </message>
    <message>
        <source>Move the selected levels towards the start</source>
        <translation>Pindahkan level yang dipilih ke arah awal</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>Turunkan</translation>
    </message>
    <message>
        <source>Move the selected levels towards the end</source>
        <translation>Pindahkan level yang dipilih ke arah akhir</translation>
    </message>
    <message>
        <source>&amp;Previous Level</source>
        <translation>Level &amp;Sebelumnya</translation>
    </message>
    <message>
        <source>Go to the level before</source>
        <translation>Buka level sebelumnya</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>Level Beri&amp;kutnya</translation>
    </message>
    <message>
        <source>Go to the level after</source>
        <translation>Buka level berikutnya</translation>
    </message>
    <message>
        <source>&amp;Find Level</source>
        <translation>&amp;Cari Level</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Tambah Level</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Gandakan Level</translation>
    </message>
    <message>
        <source>Sort the levels, or find duplicates</source>
        <translation>Urutkan level, atau cari duplikat</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Ekspor tidak menyertakan draf</translation>
    </message>
</context>
<context>
    <name>CopyOffer</name>
    <message>
        <source>%1 comes with the program. Save a copy to keep your solutions.</source>
        <translation>%1 adalah bawaan program. Simpan salinan agar solusi Anda tidak hilang.</translation>
    </message>
    <message>
        <source>%1 is read-only. Save a copy to keep your solutions.</source>
        <translation>%1 hanya baca. Simpan salinan agar solusi Anda tidak hilang.</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Simpan Salinan…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Nanti Saja</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Details</source>
        <translation>Rincian</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Pembuat</translation>
    </message>
    <message>
        <source>Collection</source>
        <translation>Koleksi</translation>
    </message>
    <message>
        <source>Comment for players</source>
        <translation>Komentar untuk pemain</translation>
    </message>
    <message>
        <source>Private notes</source>
        <translation>Catatan pribadi</translation>
    </message>
</context>
<context>
    <name>DiskWatch</name>
    <message>
        <source>%1 is no longer on disk. Save to put it back.</source>
        <translation>%1 tidak ada lagi di diska. Simpan untuk mengembalikannya.</translation>
    </message>
    <message>
        <source>%1 has changed on disk.</source>
        <translation>%1 telah berubah di diska.</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Pertahankan Milik Saya</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Muat Ulang</translation>
    </message>
</context>
<context>
    <name>DocumentTabs</name>
    <message>
        <source>Close this collection</source>
        <translation>Tutup koleksi ini</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (hanya baca)</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Jatuhkan Level</translation>
    </message>
    <message>
        <source>List the open collections</source>
        <translation>Daftar koleksi yang terbuka</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Urungkan</translation>
    </message>
    <message>
        <source>Take back the last change</source>
        <translation>Batalkan perubahan terakhir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>U&amp;langi</translation>
    </message>
    <message>
        <source>Make the change again</source>
        <translation>Lakukan lagi perubahannya</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Potong</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Salin</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Tempel</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Hapus</translation>
    </message>
    <message>
        <source>Clear the selected block, or the cell at the cursor</source>
        <translation>Kosongkan blok yang dipilih, atau sel pada kursor</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Pilih Se&amp;mua</translation>
    </message>
    <message>
        <source>Select the whole board</source>
        <translation>Pilih seluruh papan</translation>
    </message>
    <message>
        <source>Rotate Right</source>
        <translation>Putar ke Kanan</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, clockwise</source>
        <translation>Putar pilihan, atau level, searah jarum jam</translation>
    </message>
    <message>
        <source>Rotate Left</source>
        <translation>Putar ke Kiri</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, anticlockwise</source>
        <translation>Putar pilihan, atau level, berlawanan arah jarum jam</translation>
    </message>
    <message>
        <source>Flip Left to Right</source>
        <translation>Balik Kiri ke Kanan</translation>
    </message>
    <message>
        <source>Mirror the selection, or the level, sideways</source>
        <translation>Cerminkan pilihan, atau level, ke samping</translation>
    </message>
    <message>
        <source>Flip Top to Bottom</source>
        <translation>Balik Atas ke Bawah</translation>
    </message>
    <message>
        <source>Turn the selection, or the level, upside down</source>
        <translation>Jungkirkan pilihan, atau level</translation>
    </message>
    <message>
        <source>Remove the empty rows and columns round the level</source>
        <translation>Buang baris dan kolom kosong di sekeliling level</translation>
    </message>
    <message>
        <source>Wall In</source>
        <translation>Kelilingi Dinding</translation>
    </message>
    <message>
        <source>Close the level with walls where it is open</source>
        <translation>Tutup bagian level yang terbuka dengan dinding</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Urungkan %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>U&amp;langi %1</translation>
    </message>
    <message>
        <source>Move the selected block, or the selected levels, to the clipboard</source>
        <translation>Pindahkan blok atau level yang dipilih ke papan klip</translation>
    </message>
    <message>
        <source>Copy the selected block, or the selected levels, as text</source>
        <translation>Salin blok atau level yang dipilih sebagai teks</translation>
    </message>
    <message>
        <source>Box &amp;Weights…</source>
        <translation>&amp;Bobot Kotak…</translation>
    </message>
    <message>
        <source>Say what a push of each box costs</source>
        <translation>Tentukan biaya satu dorongan tiap kotak</translation>
    </message>
    <message>
        <source>Box Weights</source>
        <translation>Bobot Kotak</translation>
    </message>
    <message>
        <source>Remove the walls that are thicker than they need be</source>
        <translation>Hapus dinding yang lebih tebal daripada perlunya</translation>
    </message>
    <message>
        <source>Insert Row</source>
        <translation>Sisipkan Baris</translation>
    </message>
    <message>
        <source>Add a row above the selection, or the cell under the mouse</source>
        <translation>Tambah baris di atas pilihan, atau sel di bawah tetikus</translation>
    </message>
    <message>
        <source>Insert Column</source>
        <translation>Sisipkan Kolom</translation>
    </message>
    <message>
        <source>Add a column left of the selection, or the cell under the mouse</source>
        <translation>Tambah kolom di kiri pilihan, atau sel di bawah tetikus</translation>
    </message>
    <message>
        <source>Delete Row</source>
        <translation>Hapus Baris</translation>
    </message>
    <message>
        <source>Remove the selected rows, or the one under the mouse</source>
        <translation>Hapus baris yang dipilih, atau yang di bawah tetikus</translation>
    </message>
    <message>
        <source>Delete Column</source>
        <translation>Hapus Kolom</translation>
    </message>
    <message>
        <source>Remove the selected columns, or the one under the mouse</source>
        <translation>Hapus kolom yang dipilih, atau yang di bawah tetikus</translation>
    </message>
    <message>
        <source>Add the levels, the moves, the screenshot or the block on the clipboard</source>
        <translation>Tambahkan level, langkah, tangkapan layar, atau blok dari papan klip</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Pangkas</translation>
    </message>
    <message>
        <source>Remove Thick Walls</source>
        <translation>Hapus Dinding Tebal</translation>
    </message>
    <message>
        <source>Finish the level first: until then any wall may be needed.</source>
        <translation>Selesaikan level dahulu: sebelum itu dinding mana pun mungkin diperlukan.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Berkas %1 (*.%2)</translation>
    </message>
    <message>
        <source>There is nothing to write to %1.</source>
        <translation>Tidak ada yang dapat ditulis ke %1.</translation>
    </message>
    <message>
        <source>Contested bond</source>
        <translation>Ikatan diperebutkan</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Only files on this computer can be opened.</source>
        <translation>Hanya berkas di komputer ini yang dapat dibuka.</translation>
    </message>
    <message>
        <source>There is no level in that text.</source>
        <translation>Tidak ada level dalam teks itu.</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Jatuhkan Level</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Buka…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Buka Te&amp;rkini</translation>
    </message>
    <message>
        <source>Open Sa&amp;mples</source>
        <translation>Buka &amp;Contoh</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Simpan</translation>
    </message>
    <message>
        <source>Save this collection</source>
        <translation>Simpan koleksi ini</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Simpan Seb&amp;agai…</translation>
    </message>
    <message>
        <source>Save under another name or in another format</source>
        <translation>Simpan dengan nama atau format lain</translation>
    </message>
    <message>
        <source>Next Collection</source>
        <translation>Koleksi Berikutnya</translation>
    </message>
    <message>
        <source>Go to the next tab</source>
        <translation>Buka tab berikutnya</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Tutup</translation>
    </message>
    <message>
        <source>Close this collection</source>
        <translation>Tutup koleksi ini</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Keluar</translation>
    </message>
    <message>
        <source>Close the workbench</source>
        <translation>Tutup meja kerja</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Kosongkan Daftar</translation>
    </message>
    <message>
        <source>Forget the files that were opened</source>
        <translation>Lupakan berkas yang pernah dibuka</translation>
    </message>
    <message>
        <source>Open a copy of these levels</source>
        <translation>Buka salinan level-level ini</translation>
    </message>
    <message>
        <source>A classic collection from cavepacker-data, read-only</source>
        <translation>Koleksi klasik dari cavepacker-data, hanya baca</translation>
    </message>
    <message>
        <source>Open files of levels, or a screenshot of one</source>
        <translation>Buka berkas level, atau tangkapan layar sebuah level</translation>
    </message>
    <message>
        <source>Close A&amp;ll</source>
        <translation>Tutup Se&amp;mua</translation>
    </message>
    <message>
        <source>Close every collection</source>
        <translation>Tutup semua koleksi</translation>
    </message>
</context>
<context>
    <name>FilmWords</name>
    <message>
        <source>Solved</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Langkah %1</translation>
    </message>
    <message>
        <source>Moves %1–%2</source>
        <translation>Langkah %1–%2</translation>
    </message>
</context>
<context>
    <name>GameActions</name>
    <message>
        <source>&amp;New Sokoban Collection</source>
        <translation>Koleksi Sokoba&amp;n Baru</translation>
    </message>
    <message>
        <source>Start a new file of Sokoban levels</source>
        <translation>Mulai berkas baru berisi level Sokoban</translation>
    </message>
    <message>
        <source>New Soko&amp;bond Collection</source>
        <translation>Koleksi Sokobon&amp;d Baru</translation>
    </message>
    <message>
        <source>Start a new file of Sokobond levels</source>
        <translation>Mulai berkas baru berisi level Sokobond</translation>
    </message>
    <message>
        <source>New %1 Collection</source>
        <translation>Koleksi %1 Baru</translation>
    </message>
    <message>
        <source>New Soko&amp;ban Level</source>
        <translation>Level Soko&amp;ban Baru</translation>
    </message>
    <message>
        <source>Add an empty room for boxes and goals</source>
        <translation>Tambahkan ruang kosong untuk kotak dan sasaran</translation>
    </message>
    <message>
        <source>New Sokobon&amp;d Level</source>
        <translation>Level Sokobon&amp;d Baru</translation>
    </message>
    <message>
        <source>Add an empty room for atoms</source>
        <translation>Tambahkan ruang kosong untuk atom</translation>
    </message>
    <message>
        <source>New %1 Level</source>
        <translation>Level %1 Baru</translation>
    </message>
</context>
<context>
    <name>HeatMap</name>
    <message>
        <source>Show &amp;Heat Map</source>
        <translation>Tampilkan Pe&amp;ta Panas</translation>
    </message>
    <message>
        <source>Mark where the last search spent its nodes</source>
        <translation>Tandai tempat pencarian terakhir memakai simpulnya</translation>
    </message>
    <message>
        <source>Heat map: this search has marked no cell.</source>
        <translation>Peta panas: pencarian ini tidak menandai sel apa pun.</translation>
    </message>
    <message>
        <source>Heat map: solve the level to see where the search spends its nodes.</source>
        <translation>Peta panas: pecahkan level untuk melihat di mana pencarian memakai simpulnya.</translation>
    </message>
    <message>
        <source>Heat map: the share of the search&apos;s nodes that move a piece to each cell</source>
        <translation>Peta panas: bagian simpul pencarian yang memindahkan bidak ke tiap sel</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>History</source>
        <translation>Riwayat</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>Ri&amp;wayat</translation>
    </message>
    <message>
        <source>Show this level&apos;s earlier versions</source>
        <translation>Tampilkan versi terdahulu level ini</translation>
    </message>
    <message>
        <source>&amp;Keep This Version…</source>
        <translation>Simpan &amp;Versi Ini…</translation>
    </message>
    <message>
        <source>Give the level as it stands a name in its history</source>
        <translation>Beri nama keadaan level saat ini dalam riwayatnya</translation>
    </message>
    <message>
        <source>&amp;Restore Version</source>
        <translation>&amp;Pulihkan Versi</translation>
    </message>
    <message>
        <source>Go back to the chosen version, as one undo</source>
        <translation>Kembali ke versi terpilih, sebagai satu langkah urung</translation>
    </message>
    <message>
        <source>Delete &amp;Version</source>
        <translation>Hapus V&amp;ersi</translation>
    </message>
    <message>
        <source>Remove the chosen version from the history</source>
        <translation>Hapus versi terpilih dari riwayat</translation>
    </message>
    <message>
        <source>Keep…</source>
        <translation>Simpan…</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Pulihkan</translation>
    </message>
    <message>
        <source>The file with your levels&apos; histories was damaged. Versions rescued: %1. The old file is kept as %2.</source>
        <translation>Berkas riwayat level Anda rusak. Versi yang diselamatkan: %1. Berkas lama disimpan sebagai %2.</translation>
    </message>
    <message>
        <source>Your levels&apos; histories are not being kept in %1: %2</source>
        <translation>Riwayat level Anda tidak tersimpan di %1: %2</translation>
    </message>
    <message>
        <source>it is from a later version of Sokosmith.</source>
        <translation>berkas itu dari versi Sokosmith yang lebih baru.</translation>
    </message>
    <message>
        <source>Keep This Version</source>
        <translation>Simpan Versi Ini</translation>
    </message>
    <message>
        <source>A name for it:</source>
        <translation>Namanya:</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Disimpan</translation>
    </message>
    <message>
        <source>As you edit this level, its versions are kept here.</source>
        <translation>Saat Anda menyunting level ini, versinya disimpan di sini.</translation>
    </message>
    <message>
        <source>Frames mark what each version changed.</source>
        <translation>Bingkai menandai perubahan tiap versi.</translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n dorongan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n langkah</numerusform>
        </translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Belum selesai</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Tak terpecahkan</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Paling banyak %1</translation>
    </message>
    <message>
        <source>Difficulty %1</source>
        <translation>Kesulitan %1</translation>
    </message>
</context>
<context>
    <name>Importing</name>
    <message>
        <source>Import</source>
        <translation>Impor</translation>
    </message>
</context>
<context>
    <name>JobStatus</name>
    <message>
        <source>Pause</source>
        <translation>Jeda</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tugas…</translation>
    </message>
    <message>
        <source>The job is paused: %1</source>
        <translation>Tugas dijeda: %1</translation>
    </message>
    <message>
        <source>The file with your verdicts and best solutions was damaged. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Berkas berisi putusan dan solusi terbaik Anda rusak. Catatan yang diselamatkan: %1. Berkas lama disimpan sebagai %2.</translation>
    </message>
    <message>
        <source>Second pass: %v of %m</source>
        <translation>Putaran kedua: %v dari %m</translation>
    </message>
    <message>
        <source>Level %v of %m</source>
        <translation>Level %v dari %m</translation>
    </message>
    <message>
        <source>Show the table</source>
        <translation>Tampilkan tabel</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Verdicts, best solutions and jobs are not being kept in %1: %2</source>
        <translation>Putusan, solusi terbaik, dan tugas tidak disimpan di %1: %2</translation>
    </message>
    <message>
        <source>It is from a later version of Sokosmith.</source>
        <translation>Berkas itu berasal dari Sokosmith versi lebih baru.</translation>
    </message>
</context>
<context>
    <name>MoveRange</name>
    <message>
        <source>Which Moves?</source>
        <translation>Langkah yang Mana?</translation>
    </message>
    <message>
        <source>From move:</source>
        <translation>Dari langkah:</translation>
    </message>
    <message>
        <source>To move:</source>
        <translation>Sampai langkah:</translation>
    </message>
</context>
<context>
    <name>NodeWords</name>
    <message>
        <source>Solved</source>
        <translation>Terpecahkan</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Terbuka</translation>
    </message>
    <message>
        <source>Expanded at step %1</source>
        <translation>Diperluas pada tahap %1</translation>
    </message>
    <message>
        <source>Replaced by a cheaper way</source>
        <translation>Diganti jalur yang lebih murah</translation>
    </message>
    <message>
        <source>Cut from the beam</source>
        <translation>Dibuang dari berkas</translation>
    </message>
    <message>
        <source>Queued, solved</source>
        <translation>Diantrekan, terpecahkan</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Diantrekan</translation>
    </message>
    <message>
        <source>Improves on %1</source>
        <translation>Memperbaiki %1</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Diperbaiki</translation>
    </message>
    <message>
        <source>Duplicate of %1</source>
        <translation>Duplikat %1</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Dipangkas: %1</translation>
    </message>
    <message>
        <source>Over the bound</source>
        <translation>Melewati batas</translation>
    </message>
    <message>
        <source>Depth %1</source>
        <translation>Kedalaman %1</translation>
    </message>
    <message>
        <source>%1 from the goals</source>
        <translation>%1 dari sasaran</translation>
    </message>
    <message>
        <source>From this cell the box can never reach a goal.</source>
        <translation>Dari petak ini kotak tak akan mencapai sasaran.</translation>
    </message>
    <message>
        <source>The box is in a 2×2 block, and can never move.</source>
        <translation>Kotak berada dalam blok 2×2 dan tak dapat bergerak.</translation>
    </message>
    <message>
        <source>Boxes hold each other fast, and one is on no goal.</source>
        <translation>Kotak saling mengunci, dan satu tidak di sasaran.</translation>
    </message>
    <message>
        <source>The boxes can no longer each have a goal.</source>
        <translation>Tidak setiap kotak bisa mendapat sasaran lagi.</translation>
    </message>
    <message>
        <source>A corral must be opened first, or can never be opened.</source>
        <translation>Sebuah kandang harus dibuka dulu, atau tak pernah dapat dibuka.</translation>
    </message>
    <message>
        <source>This position is proved to have no solution.</source>
        <translation>Posisi ini terbukti tidak memiliki solusi.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Tahap %1 dari %2</translation>
    </message>
    <message>
        <source>Step %1 of the %2 recorded; the search goes on</source>
        <translation>Tahap %1 dari %2 yang direkam; pencarian masih berlanjut</translation>
    </message>
    <message numerus="yes">
        <source>After %n step(s):</source>
        <translation>
            <numerusform>Setelah %n tahap:</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution is shorter.</source>
        <translation>Tidak ada solusi yang lebih pendek.</translation>
    </message>
    <message>
        <source>%1: %2 more than the shortest solution&apos;s %3.</source>
        <translation>%1: %2 lebih banyak dari %3 pada solusi terpendek.</translation>
    </message>
</context>
<context>
    <name>Overlay</name>
    <message>
        <source>The search spent %L1% of its nodes here.</source>
        <translation>Pencarian memakai %L1% simpulnya di sini.</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Previous level</source>
        <translation>Level sebelumnya</translation>
    </message>
    <message>
        <source>Next level</source>
        <translation>Level berikutnya</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Papan</translation>
    </message>
    <message>
        <source>About this level</source>
        <translation>Tentang level ini</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Atas</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Kanan</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bawah</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Kiri</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Urungkan</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Ulangi</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Ulangi</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Petunjuk</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Solusi</translation>
    </message>
    <message>
        <source>Back to my moves</source>
        <translation>Kembali ke langkahku</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Putar</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Jeda</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Kecepatan</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Mundur selangkah</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Maju selangkah</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Langkah: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Dorongan: %1</translation>
    </message>
    <message>
        <source>Solved: %1 of %2</source>
        <translation>Terpecahkan: %1 dari %2</translation>
    </message>
    <message>
        <source>with help</source>
        <translation>dengan bantuan</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Terpecahkan!</translation>
    </message>
    <message>
        <source>Solved, with help.</source>
        <translation>Terpecahkan, dengan bantuan.</translation>
    </message>
    <message>
        <source>You have solved every level!</source>
        <translation>Semua level sudah terpecahkan!</translation>
    </message>
    <message>
        <source>A crossed box can never reach a goal.</source>
        <translation>Kotak yang disilang tak dapat mencapai sasaran.</translation>
    </message>
    <message>
        <source>There is no way there.</source>
        <translation>Tidak ada jalan ke sana.</translation>
    </message>
    <message>
        <source>Now choose where the box should go.</source>
        <translation>Sekarang pilih tujuan kotaknya.</translation>
    </message>
    <message>
        <source>Push the marked box this way.</source>
        <translation>Dorong kotak bertanda ke arah ini.</translation>
    </message>
    <message>
        <source>Enter the marked cell this way.</source>
        <translation>Masuki petak bertanda ke arah ini.</translation>
    </message>
    <message>
        <source>You left the solution after move %1. From there:</source>
        <translation>Anda meninggalkan solusi setelah langkah %1. Dari sana:</translation>
    </message>
    <message>
        <source>Solution: move %1 of %2. Move to take over.</source>
        <translation>Solusi: langkah %1 dari %2. Bergeraklah untuk mengambil alih.</translation>
    </message>
    <message>
        <source>It has a contested bond.</source>
        <translation>Ada ikatan yang diperebutkan.</translation>
    </message>
    <message>
        <source>Push every box onto a goal.</source>
        <translation>Dorong setiap kotak ke sasaran.</translation>
    </message>
    <message>
        <source>Bond the atoms until no electron is free.</source>
        <translation>Ikat atom hingga tak ada elektron bebas.</translation>
    </message>
    <message>
        <source>Tap a cell to walk there, drag a box, swipe to step, pinch to zoom.</source>
        <translation>Ketuk petak untuk ke sana, seret kotak, usap untuk melangkah, cubit untuk zum.</translation>
    </message>
    <message>
        <source>Tap a cell to go there, swipe to step, pinch to zoom.</source>
        <translation>Ketuk petak untuk ke sana, usap untuk melangkah, cubit untuk zum.</translation>
    </message>
    <message>
        <source>Keys: arrows move, Z undoes, Y redoes, R restarts, H hints, P pauses, + and − zoom, Page Up and Page Down change the level.</source>
        <translation>Tombol: panah bergerak, Z urungkan, Y ulangi, R mulai ulang, H petunjuk, P jeda, + dan − zum, Page Up dan Page Down ganti level.</translation>
    </message>
    <message>
        <source>You steer the atom in the ring.</source>
        <translation>Anda mengendalikan atom di dalam cincin.</translation>
    </message>
    <message>
        <source>Each dot is a free electron. Atoms with dots bond when they touch.</source>
        <translation>Tiap titik adalah elektron bebas. Atom yang memilikinya berikatan saat bersentuhan.</translation>
    </message>
    <message>
        <source>A splitter cuts a bond that crosses it.</source>
        <translation>Pemisah memotong ikatan yang melintasinya.</translation>
    </message>
    <message>
        <source>A doubler adds to a bond that crosses it.</source>
        <translation>Pengganda menambah ikatan yang melintasinya.</translation>
    </message>
    <message>
        <source>A rotator turns a bond that crosses it.</source>
        <translation>Pemutar memutar ikatan yang melintasinya.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Copy my results</source>
        <translation>Salin hasil saya</translation>
    </message>
    <message>
        <source>Copy this level&apos;s moves</source>
        <translation>Salin langkah level ini</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Nama Anda</translation>
    </message>
    <message>
        <source>Load pasted results</source>
        <translation>Muat hasil yang ditempel</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Bahasa</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Copied. Paste it into a message to the designer.</source>
        <translation>Tersalin. Tempelkan dalam pesan kepada perancang.</translation>
    </message>
    <message>
        <source>The text is selected, ready to copy.</source>
        <translation>Teks sudah dipilih, siap disalin.</translation>
    </message>
    <message>
        <source>Levels loaded: %1</source>
        <translation>Level dimuat: %1</translation>
    </message>
    <message>
        <source>To bring your progress from another device, paste its results into the box above.</source>
        <translation>Untuk membawa kemajuan dari perangkat lain, tempelkan hasilnya di kotak di atas.</translation>
    </message>
    <message>
        <source>This browser does not keep your progress. Copy your results before you leave.</source>
        <translation>Peramban ini tidak menyimpan kemajuan. Salin hasil sebelum pergi.</translation>
    </message>
    <message>
        <source>This page is a game, and needs JavaScript. Save the file and open it in a web browser, with JavaScript turned on.</source>
        <translation>Halaman ini adalah permainan dan memerlukan JavaScript. Simpan berkasnya dan buka di peramban web dengan JavaScript aktif.</translation>
    </message>
    <message>
        <source>Describe the board</source>
        <translation>Jelaskan papan</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>baris %1, kolom %2</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>dinding</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>lantai</translation>
    </message>
    <message>
        <source>goal</source>
        <translation>sasaran</translation>
    </message>
    <message>
        <source>box</source>
        <translation>kotak</translation>
    </message>
    <message>
        <source>you</source>
        <translation>Anda</translation>
    </message>
    <message>
        <source>%1 (free electrons: %2)</source>
        <translation>%1 (elektron bebas: %2)</translation>
    </message>
    <message>
        <source>Bond of order %1 from %2 to %3</source>
        <translation>Ikatan orde %1 dari %2 ke %3</translation>
    </message>
    <message>
        <source>Below and right of %1:</source>
        <translation>Di kanan bawah %1:</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of this language, as HTML has it.</extracomment>
        <translation>id</translation>
    </message>
</context>
<context>
    <name>PieceCount</name>
    <message numerus="yes">
        <source>%n atom(s)</source>
        <translation>
            <numerusform>%n atom</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n kotak</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n sasaran</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Playing</name>
    <message>
        <source>Solutions</source>
        <translation>Solusi</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Main</translation>
    </message>
    <message>
        <source>Play this level without changing it</source>
        <translation>Mainkan level ini tanpa mengubahnya</translation>
    </message>
    <message>
        <source>Play in &amp;Reverse</source>
        <translation>Main Te&amp;rbalik</translation>
    </message>
    <message>
        <source>Pull the boxes from the goals to their starts</source>
        <translation>Tarik kotak dari sasaran ke posisi awalnya</translation>
    </message>
    <message>
        <source>Replay &amp;Solution</source>
        <translation>Putar &amp;Solusi</translation>
    </message>
    <message>
        <source>Watch the shortest solution known</source>
        <translation>Tonton solusi terpendek yang diketahui</translation>
    </message>
    <message>
        <source>R&amp;un or Pause</source>
        <translation>&amp;Jalankan atau Jeda</translation>
    </message>
    <message>
        <source>Run or pause the replay</source>
        <translation>Jalankan atau jeda pemutaran</translation>
    </message>
    <message>
        <source>Undo the last move, walk or drag</source>
        <translation>Urungkan langkah, jalan, atau seretan terakhir</translation>
    </message>
    <message>
        <source>Make the next move, walk or drag</source>
        <translation>Lakukan langkah, jalan, atau seretan berikutnya</translation>
    </message>
    <message>
        <source>Res&amp;tart</source>
        <translation>Mula&amp;i Ulang</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Ke awal</translation>
    </message>
    <message>
        <source>To the &amp;End</source>
        <translation>Ke &amp;Akhir</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Pergi ke akhir</translation>
    </message>
    <message>
        <source>&amp;Hint</source>
        <translation>&amp;Petunjuk</translation>
    </message>
    <message>
        <source>Solve &amp;from Here</source>
        <translation>Pecahkan &amp;dari Sini</translation>
    </message>
    <message>
        <source>Search from this position and play the rest</source>
        <translation>Cari dari posisi ini dan mainkan sisanya</translation>
    </message>
    <message>
        <source>&amp;Keep as Saved Game</source>
        <translation>Simpa&amp;n Permainan</translation>
    </message>
    <message>
        <source>Add these moves to the level&apos;s solutions</source>
        <translation>Tambahkan langkah-langkah ini ke solusi level</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>Suntin&amp;g</translation>
    </message>
    <message>
        <source>Go back to editing, and keep the game (Esc)</source>
        <translation>Kembali menyunting, permainan tetap disimpan (Esc)</translation>
    </message>
    <message>
        <source>Give away a little more each time</source>
        <translation>Ungkap sedikit lebih banyak setiap kali</translation>
    </message>
    <message>
        <source>Go to this level&apos;s other game in progress</source>
        <translation>Beralih ke permainan lain yang sedang berjalan di level ini</translation>
    </message>
    <message>
        <source>&amp;Next Unsolved</source>
        <translation>Berikutnya yang &amp;Belum</translation>
    </message>
    <message>
        <source>Play the next level that you have not solved</source>
        <translation>Mainkan level berikutnya yang belum Anda selesaikan</translation>
    </message>
    <message>
        <source>You have solved every level here that can be played.</source>
        <translation>Anda telah menyelesaikan semua level yang dapat dimainkan di sini.</translation>
    </message>
    <message>
        <source>Undo &amp;Move</source>
        <translation>&amp;Urungkan Langkah</translation>
    </message>
    <message>
        <source>Red&amp;o Move</source>
        <translation>Ulan&amp;gi Langkah</translation>
    </message>
    <message>
        <source>Switch &amp;Game</source>
        <translation>Ganti Per&amp;mainan</translation>
    </message>
    <message>
        <source>Ne&amp;w Level from This Position</source>
        <translation>Le&amp;vel Baru dari Posisi Ini</translation>
    </message>
    <message>
        <source>Add a level that starts as the board now stands</source>
        <translation>Tambahkan level yang dimulai dari posisi papan saat ini</translation>
    </message>
    <message>
        <source>%1, from move %2</source>
        <translation>%1, dari langkah %2</translation>
    </message>
    <message>
        <source>New Level from This Position</source>
        <translation>Level Baru dari Posisi Ini</translation>
    </message>
    <message>
        <source>Previous Push</source>
        <translation>Dorongan Sebelumnya</translation>
    </message>
    <message>
        <source>Go back to the last push, or in Sokobond the last change of a bond</source>
        <translation>Kembali ke dorongan terakhir, atau di Sokobond ke perubahan ikatan terakhir</translation>
    </message>
    <message>
        <source>Next Push</source>
        <translation>Dorongan Berikutnya</translation>
    </message>
    <message>
        <source>Go on to the next push, or in Sokobond the next change of a bond</source>
        <translation>Lanjut ke dorongan berikutnya, atau di Sokobond ke perubahan ikatan berikutnya</translation>
    </message>
    <message>
        <source>Copy Moves…</source>
        <translation>Salin Langkah…</translation>
    </message>
    <message>
        <source>Copy some of the moves on the board</source>
        <translation>Salin sebagian langkah di papan</translation>
    </message>
    <message>
        <source>Paste Moves Here</source>
        <translation>Tempel Langkah di Sini</translation>
    </message>
    <message>
        <source>Play the clipboard&apos;s moves from this position</source>
        <translation>Mainkan langkah di papan klip dari posisi ini</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Masalah</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Dan %1 lainnya.</translation>
    </message>
</context>
<context>
    <name>Question</name>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
</context>
<context>
    <name>RecordKeeper</name>
    <message>
        <source>Levels for which this file has a better solution than your records: %1</source>
        <translation>Level yang solusinya di berkas ini lebih baik daripada rekor Anda: %1</translation>
    </message>
</context>
<context>
    <name>RecordingJson</name>
    <message>
        <source>Open list: %1</source>
        <translation>Daftar terbuka: %1</translation>
    </message>
    <message>
        <source>This page needs JavaScript.</source>
        <translation>Halaman ini memerlukan JavaScript.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Anak</translation>
    </message>
    <message>
        <source>This page ends at step %1.</source>
        <translation>Halaman ini berakhir pada langkah %1.</translation>
    </message>
</context>
<context>
    <name>ResultWords</name>
    <message>
        <source>Lower bound: %1</source>
        <translation>Batas bawah: %1</translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n move(s).</source>
        <translation>
            <numerusform>Solusi apa pun butuh sedikitnya %n langkah.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Any solution needs at least %n push(es).</source>
        <translation>
            <numerusform>Solusi apa pun butuh sedikitnya %n dorongan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)</source>
        <translation>
            <numerusform>%n langkah</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n push(es)</source>
        <translation>
            <numerusform>%n dorongan</numerusform>
        </translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Terpecahkan</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Tak terpecahkan</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Waktu habis</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Memori habis</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Dibatalkan</translation>
    </message>
    <message>
        <source>Gave up</source>
        <translation>Menyerah</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Tidak sah</translation>
    </message>
    <message>
        <source>Fewest pushes</source>
        <translation>Dorongan tersedikit</translation>
    </message>
    <message>
        <source>Fewest moves</source>
        <translation>Langkah tersedikit</translation>
    </message>
    <message>
        <source>Pushes, then moves</source>
        <translation>Dorongan, lalu langkah</translation>
    </message>
    <message>
        <source>Moves, then pushes</source>
        <translation>Langkah, lalu dorongan</translation>
    </message>
    <message>
        <source>Taboo cell</source>
        <translation>Sel tabu</translation>
    </message>
    <message>
        <source>2×2 block</source>
        <translation>Blok 2×2</translation>
    </message>
    <message>
        <source>Freeze</source>
        <translation>Beku</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Pemasangan</translation>
    </message>
    <message>
        <source>Corral</source>
        <translation>Kandang</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Pola</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>Jalan buntu</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 dtk</translation>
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
        <translation>Terpecahkan: %1</translation>
    </message>
    <message>
        <source>Proved optimal: %1</source>
        <translation>Terbukti optimal: %1</translation>
    </message>
    <message>
        <source>It depends on a contested bond.</source>
        <translation>Ini bergantung pada ikatan yang diperebutkan.</translation>
    </message>
    <message>
        <source>Bounds: %1 to %2</source>
        <translation>Batas: %1 sampai %2</translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n move(s).</source>
        <translation>
            <numerusform>Solusi terpendek memiliki antara %1 dan %n langkah.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shortest solution has between %1 and %n push(es).</source>
        <translation>
            <numerusform>Solusi terpendek memiliki antara %1 dan %n dorongan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wrong answer</source>
        <translation>Jawaban salah</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Biaya terendah</translation>
    </message>
    <message>
        <source>Cost: %1</source>
        <translation>Biaya: %1</translation>
    </message>
    <message>
        <source>Fewest box lines</source>
        <translation>Garis kotak tersedikit</translation>
    </message>
    <message>
        <source>Fewest box changes</source>
        <translation>Ganti kotak tersedikit</translation>
    </message>
    <message>
        <source>Box lines, then pushes</source>
        <translation>Garis kotak, lalu dorongan</translation>
    </message>
    <message>
        <source>Box changes, then pushes</source>
        <translation>Ganti kotak, lalu dorongan</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Dorongan</translation>
    </message>
    <message>
        <source>Box lines</source>
        <translation>Garis kotak</translation>
    </message>
    <message>
        <source>Box changes</source>
        <translation>Ganti kotak</translation>
    </message>
    <message>
        <source>Pushing sessions</source>
        <translation>Sesi dorong</translation>
    </message>
    <message>
        <source>Player lines</source>
        <translation>Garis pemain</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Biaya</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, was %2</source>
        <translation>%1, semula %2</translation>
    </message>
    <message>
        <source>Optimized for moves</source>
        <translation>Dioptimalkan untuk langkah</translation>
    </message>
    <message>
        <source>Optimized for pushes</source>
        <translation>Dioptimalkan untuk dorongan</translation>
    </message>
    <message>
        <source>Optimized for box lines</source>
        <translation>Dioptimalkan untuk garis kotak</translation>
    </message>
    <message>
        <source>Optimized for box changes</source>
        <translation>Dioptimalkan untuk ganti kotak</translation>
    </message>
</context>
<context>
    <name>Results</name>
    <message>
        <source>The file holds no results.</source>
        <translation>Berkas tidak berisi hasil.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Memori habis</translation>
    </message>
</context>
<context>
    <name>ResultsPaste</name>
    <message>
        <source>These results are from a later version of Sokosmith.</source>
        <translation>Hasil ini berasal dari versi Sokosmith yang lebih baru.</translation>
    </message>
    <message>
        <source>The results of %1 are cut off, so some levels may be missing.</source>
        <translation>Hasil dari %1 terpotong, jadi sebagian level mungkin hilang.</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Tempel Hasil</translation>
    </message>
    <message>
        <source>Not taken, since this collection has no such board now: %1</source>
        <translation>Tidak diambil, karena koleksi ini tak lagi memiliki papan itu: %1</translation>
    </message>
    <message>
        <source>Levels with pasted results: %1</source>
        <translation>Level dengan hasil yang ditempel: %1</translation>
    </message>
    <message>
        <source>Open the collection that these results are for, and paste them again.</source>
        <translation>Buka koleksi untuk hasil ini, lalu tempel lagi.</translation>
    </message>
</context>
<context>
    <name>SearchedOverlay</name>
    <message>
        <source>Whether this push is safe is unknown.</source>
        <translation>Belum diketahui apakah dorongan ini aman.</translation>
    </message>
    <message>
        <source>Safe: after this push the level can still be solved.</source>
        <translation>Aman: setelah dorongan ini level masih dapat dipecahkan.</translation>
    </message>
    <message>
        <source>Fatal, by the guessed order of bonding.</source>
        <translation>Fatal, menurut urutan ikatan yang diduga.</translation>
    </message>
    <message>
        <source>Fatal: after this push the level cannot be solved.</source>
        <translation>Fatal: setelah dorongan ini level tak dapat dipecahkan.</translation>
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
        <translation>&amp;Kulit</translation>
    </message>
    <message>
        <source>Could not load the skin %1: %2</source>
        <translation>Tidak dapat memuat kulit %1: %2</translation>
    </message>
    <message>
        <source>Our own look, without a skin</source>
        <translation>Tampilan bawaan, tanpa kulit</translation>
    </message>
    <message>
        <source>&amp;Load Skin…</source>
        <translation>&amp;Muat Kulit…</translation>
    </message>
    <message>
        <source>Load Skin</source>
        <translation>Muat Kulit</translation>
    </message>
    <message>
        <source>Skins (%1)</source>
        <translation>Kulit (%1)</translation>
    </message>
    <message>
        <source>A picture of tiles, as YASC and JSoko use them</source>
        <translation>Gambar ubin, seperti yang dipakai YASC dan JSoko</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>Add solution</source>
        <translation>Tambah solusi</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Pecahkan</translation>
    </message>
    <message>
        <source>Search this level with the solver panel&apos;s options</source>
        <translation>Cari solusi level ini dengan opsi panel pemecah</translation>
    </message>
    <message>
        <source>Solve &amp;All Levels</source>
        <translation>Pecahkan &amp;Semua Level</translation>
    </message>
    <message>
        <source>Search each level of this collection that has no working solution</source>
        <translation>Cari solusi tiap level koleksi ini yang belum punya solusi sah</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Batal</translation>
    </message>
    <message>
        <source>Stop searching</source>
        <translation>Hentikan pencarian</translation>
    </message>
    <message>
        <source>Optimize &amp;Pushes</source>
        <translation>Optimalkan &amp;Dorongan</translation>
    </message>
    <message>
        <source>Shorten the solution by pushes</source>
        <translation>Kurangi dorongan dalam solusi</translation>
    </message>
    <message>
        <source>Optimize &amp;Moves</source>
        <translation>Optimalkan &amp;Langkah</translation>
    </message>
    <message>
        <source>Shorten the solution by moves</source>
        <translation>Kurangi langkah dalam solusi</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Pemecah</translation>
    </message>
    <message>
        <source>%1, the fewest</source>
        <translation>%1, paling sedikit</translation>
    </message>
    <message>
        <source>&amp;Live Verdict</source>
        <translation>Putusan Lan&amp;gsung</translation>
    </message>
    <message>
        <source>Search in the background after each edit</source>
        <translation>Cari di latar belakang setelah tiap suntingan</translation>
    </message>
    <message>
        <source>Whether this level can be solved as it stands</source>
        <translation>Apakah level ini dapat dipecahkan apa adanya</translation>
    </message>
    <message>
        <source>Optimize Otherwise</source>
        <translation>Optimalkan Cara Lain</translation>
    </message>
    <message>
        <source>The other counts break ties</source>
        <translation>Hitungan lain memutus seri</translation>
    </message>
    <message>
        <source>Box Lines</source>
        <translation>Garis Kotak</translation>
    </message>
    <message>
        <source>Box Changes</source>
        <translation>Ganti Kotak</translation>
    </message>
    <message>
        <source>Moves in a Range…</source>
        <translation>Langkah dalam Rentang…</translation>
    </message>
    <message>
        <source>Proved earlier, by Sokosmith %1</source>
        <translation>Dibuktikan sebelumnya, oleh Sokosmith %1</translation>
    </message>
</context>
<context>
    <name>StartPage</name>
    <message>
        <source>Recent files</source>
        <translation>Berkas terbaru</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Contoh</translation>
    </message>
</context>
<context>
    <name>TakeBackButton</name>
    <message>
        <source>Take it back</source>
        <translation>Urungkan itu</translation>
    </message>
    <message>
        <source>Undo the edits since the level could last be solved</source>
        <translation>Urungkan suntingan sejak level terakhir dapat dipecahkan</translation>
    </message>
</context>
<context>
    <name>ToolList</name>
    <message>
        <source>Pencil</source>
        <translation>Pensil</translation>
    </message>
    <message>
        <source>Pencil: draw cell by cell; the right button erases</source>
        <translation>Pensil: gambar sel demi sel; tombol kanan menghapus</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Garis</translation>
    </message>
    <message>
        <source>Line: drag from one end to the other</source>
        <translation>Garis: seret dari satu ujung ke ujung lain</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Persegi Panjang</translation>
    </message>
    <message>
        <source>Rectangle: a room of walls, or a block of anything else</source>
        <translation>Persegi panjang: ruang berdinding, atau blok penuh untuk yang lain</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Isi</translation>
    </message>
    <message>
        <source>Fill: paint all the like cells that join</source>
        <translation>Isi: warnai semua sel serupa yang bersambung</translation>
    </message>
    <message>
        <source>Move Piece</source>
        <translation>Pindahkan Bidak</translation>
    </message>
    <message>
        <source>Move: drag a piece, or click it to see where it can go</source>
        <translation>Pindahkan: seret bidak, atau klik untuk melihat ke mana ia bisa pergi</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Pilih</translation>
    </message>
    <message>
        <source>Select: mark a block to move, copy, rotate or flip</source>
        <translation>Pilih: tandai blok untuk dipindah, disalin, diputar, atau dibalik</translation>
    </message>
</context>
<context>
    <name>ToolStrip</name>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Cermin Kiri dan Kanan</translation>
    </message>
    <message>
        <source>Repeat each stroke on the other side</source>
        <translation>Ulangi tiap goresan di sisi seberang</translation>
    </message>
    <message>
        <source>Mirror Top and Bottom</source>
        <translation>Cermin Atas dan Bawah</translation>
    </message>
    <message>
        <source>Repeat each stroke above or below</source>
        <translation>Ulangi tiap goresan di atas atau di bawah</translation>
    </message>
    <message>
        <source>Other Elements</source>
        <translation>Unsur Lain</translation>
    </message>
    <message>
        <source>Elements of your own</source>
        <translation>Unsur buatan Anda</translation>
    </message>
    <message>
        <source>New Element…</source>
        <translation>Unsur Baru…</translation>
    </message>
    <message>
        <source>Define an element by its symbol and electrons</source>
        <translation>Tentukan unsur dengan lambang dan elektronnya</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Lainnya</translation>
    </message>
</context>
<context>
    <name>Verdict</name>
    <message numerus="yes">
        <source>Solvable in %n push(es)</source>
        <translation>
            <numerusform>Bisa dalam %n dorongan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s)</source>
        <translation>
            <numerusform>Bisa dalam %n langkah</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Tak terpecahkan</translation>
    </message>
    <message>
        <source>Not a valid level</source>
        <translation>Level tidak sah</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Belum diketahui</translation>
    </message>
    <message numerus="yes">
        <source>Solvable in %n move(s), with a contested bond</source>
        <translation>
            <numerusform>Bisa dalam %n langkah, dengan ikatan diperebutkan</numerusform>
        </translation>
    </message>
    <message>
        <source>Unsolvable by the guessed order of bonding</source>
        <translation>Tak terpecahkan menurut dugaan urutan pengikatan</translation>
    </message>
    <message>
        <source>Cooked</source>
        <translation>Dapat diakali</translation>
    </message>
    <message>
        <source>Shorter than intended</source>
        <translation>Lebih pendek dari maksud</translation>
    </message>
    <message>
        <source>Not every must is proved</source>
        <translation>Belum semua keharusan terbukti</translation>
    </message>
    <message>
        <source>Every must holds</source>
        <translation>Semua keharusan berlaku</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Per&amp;besar</translation>
    </message>
    <message>
        <source>Make the cells larger</source>
        <translation>Besarkan sel</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Per&amp;kecil</translation>
    </message>
    <message>
        <source>Make the cells smaller</source>
        <translation>Kecilkan sel</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>Paskan ke &amp;Jendela</translation>
    </message>
    <message>
        <source>Show the whole board</source>
        <translation>Tampilkan seluruh papan</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Lapisan</translation>
    </message>
    <message>
        <source>Choose what is marked on the board</source>
        <translation>Pilih apa yang ditandai di papan</translation>
    </message>
    <message>
        <source>Taboo Cells: All Dead Cells</source>
        <translation>Sel Tabu: Semua Sel Mati</translation>
    </message>
    <message>
        <source>Stripes where a lone box can reach no goal</source>
        <translation>Arsiran di tempat satu kotak tidak dapat mencapai sasaran</translation>
    </message>
    <message>
        <source>Taboo Cells: Corner Rule</source>
        <translation>Sel Tabu: Aturan Sudut</translation>
    </message>
    <message>
        <source>Stripes in corners and along the walls between them</source>
        <translation>Arsiran di sudut dan sepanjang dinding di antaranya</translation>
    </message>
    <message>
        <source>Stuck Boxes and Atoms</source>
        <translation>Kotak dan Atom yang Macet</translation>
    </message>
    <message>
        <source>Mark what is frozen, deadlocked or stuck for good</source>
        <translation>Tandai yang beku, buntu, atau macet selamanya</translation>
    </message>
    <message>
        <source>Access Area</source>
        <translation>Area Jangkauan</translation>
    </message>
    <message>
        <source>Dots where the player can walk</source>
        <translation>Titik di tempat pemain dapat berjalan</translation>
    </message>
    <message>
        <source>Selected Piece</source>
        <translation>Bidak yang Dipilih</translation>
    </message>
    <message>
        <source>Push Distance</source>
        <translation>Jarak Dorong</translation>
    </message>
    <message>
        <source>The pushes from each cell to the nearest goal</source>
        <translation>Dorongan dari tiap sel ke sasaran terdekat</translation>
    </message>
    <message>
        <source>The row and column under the mouse, from 0</source>
        <translation>Baris dan kolom di bawah tetikus, mulai dari 0</translation>
    </message>
    <message>
        <source>Which pushes of the selected piece are safe, and where it can go</source>
        <translation>Dorongan mana yang aman bagi bidak terpilih, dan ke mana ia dapat pergi</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rute</translation>
    </message>
    <message>
        <source>Where the best known solution takes each piece, or the selected one</source>
        <translation>Ke mana solusi terbaik membawa tiap bidak, atau yang terpilih</translation>
    </message>
</context>
<context>
    <name>sokosmith::messages</name>
    <message>
        <source>The box at %1 cannot reach a goal, even with no other box on the board.</source>
        <translation>Kotak di %1 tidak dapat mencapai sasaran, meski tanpa kotak lain di papan.</translation>
    </message>
    <message>
        <source>The boxes at %1 cannot reach goals together, even with no other box on the board.</source>
        <translation>Kotak di %1 tidak dapat bersama-sama mencapai sasaran, meski tanpa kotak lain di papan.</translation>
    </message>
    <message>
        <source>The atom at %1 can never complete its bonds.</source>
        <translation>Atom di %1 tidak akan bisa melengkapi ikatannya.</translation>
    </message>
    <message>
        <source>The atoms at %1 can never complete their bonds together.</source>
        <translation>Atom di %1 tidak akan bisa bersama-sama melengkapi ikatannya.</translation>
    </message>
    <message>
        <source>No box can reach the goal at %1.</source>
        <translation>Tidak ada kotak yang bisa mencapai sasaran di %1.</translation>
    </message>
    <message>
        <source>Only %1 of the boxes can reach any of the %2 goals at %3.</source>
        <translation>Hanya %1 kotak yang dapat mencapai salah satu dari %2 sasaran di %3.</translation>
    </message>
    <message>
        <source>The boxes hold each other in place, so those that are off a goal stay off.</source>
        <translation>Kotak-kotak saling mengunci, jadi yang belum di sasaran tidak akan sampai.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons, and each bond takes two.</source>
        <translation>Jumlah elektron atom-atomnya ganjil, padahal tiap ikatan memakai dua.</translation>
    </message>
    <message>
        <source>However it is played, at most %1 of the %2 atoms that bond have all their bonds at once.</source>
        <translation>Bagaimanapun dimainkan, paling banyak %1 dari %2 atom yang berikatan lengkap ikatannya sekaligus.</translation>
    </message>
    <message>
        <source>Each goal can be reached, and with any one box gone the rest can be placed. With all %1, they get in each other&apos;s way.</source>
        <translation>Tiap sasaran bisa dicapai, dan tanpa satu kotak mana pun sisanya bisa ditempatkan. Dengan %1 kotak, semuanya saling menghalangi.</translation>
    </message>
    <message>
        <source>It is proved that there is no solution, but the searches for the cause reached their limit.</source>
        <translation>Terbukti tidak ada solusi, tetapi pencarian penyebabnya mencapai batas.</translation>
    </message>
    <message>
        <source>the count must be from 1 to %1</source>
        <translation>jumlahnya harus 1 sampai %1</translation>
    </message>
    <message>
        <source>each side must be from %1 to %2 cells</source>
        <translation>setiap sisi harus %1 sampai %2 sel</translation>
    </message>
    <message>
        <source>a level needs one box or two atoms, and may have at most %1 pieces and as many modifiers</source>
        <translation>level memerlukan satu kotak atau dua atom, dan boleh memiliki paling banyak %1 bidak serta pengubah sebanyak itu</translation>
    </message>
    <message>
        <source>the room, atoms or modifiers are for the other game</source>
        <translation>ruangan, atom, atau pengubahnya untuk permainan yang lain</translation>
    </message>
    <message>
        <source>the room has no closed wall</source>
        <translation>ruangan tidak memiliki dinding tertutup</translation>
    </message>
    <message>
        <source>locked cells must lie in a room, and hold at most one player</source>
        <translation>sel terkunci harus berada di dalam ruangan dan berisi paling banyak satu pemain</translation>
    </message>
    <message>
        <source>there is too little unlocked floor for the pieces</source>
        <translation>lantai yang tidak terkunci terlalu sedikit untuk bidak-bidaknya</translation>
    </message>
    <message>
        <source>the atoms have an odd number of electrons, so they could never all bond</source>
        <translation>atom-atom memiliki elektron berjumlah ganjil, jadi tidak mungkin semuanya berikatan</translation>
    </message>
    <message>
        <source>Sokoban text</source>
        <translation>Teks Sokoban</translation>
    </message>
    <message>
        <source>Sokoban XML</source>
        <translation>XML Sokoban</translation>
    </message>
    <message>
        <source>Sokosmith collection</source>
        <translation>Koleksi Sokosmith</translation>
    </message>
    <message>
        <source>Sokobond plain grid</source>
        <translation>Kisi Sokobond polos</translation>
    </message>
    <message>
        <source>Sokobond spaced grid</source>
        <translation>Kisi Sokobond berspasi</translation>
    </message>
    <message>
        <source>Sokobond counted format</source>
        <translation>Format Sokobond berukuran</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>baris %1: %2</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>baris %1, kolom %2: %3</translation>
    </message>
    <message>
        <source>level %1: %2</source>
        <translation>level %1: %2</translation>
    </message>
    <message>
        <source>the file is bigger than the limit of %1 MiB</source>
        <translation>berkas melebihi batas %1 MiB</translation>
    </message>
    <message>
        <source>there is not enough memory to read the file</source>
        <translation>memori tidak cukup untuk membaca berkas</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>tidak dapat dibaca: %1</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>tidak dapat dibuka: %1</translation>
    </message>
    <message>
        <source>this is a folder, not a level file</source>
        <translation>ini folder, bukan berkas level</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>berkas kosong</translation>
    </message>
    <message>
        <source>no board was found: a board&apos;s rows start and end with a wall, such as #</source>
        <translation>papan tidak ditemukan: baris papan diawali dan diakhiri dinding, misalnya #</translation>
    </message>
    <message>
        <source>more than the limit of %1 lines</source>
        <translation>melebihi batas %1 baris</translation>
    </message>
    <message>
        <source>more than the limit of %1 levels</source>
        <translation>melebihi batas %1 level</translation>
    </message>
    <message>
        <source>the boards together have more than the limit of %1 cells</source>
        <translation>seluruh papan melebihi batas %1 sel</translation>
    </message>
    <message>
        <source>a solution has more than the limit of %1 moves</source>
        <translation>sebuah solusi melebihi batas %1 langkah</translation>
    </message>
    <message>
        <source>a solution&apos;s groups nest deeper than the limit of %1</source>
        <translation>kelompok dalam sebuah solusi bersarang melebihi batas %1</translation>
    </message>
    <message>
        <source>version &apos;%1&apos; of the bond format needs a newer Sokosmith</source>
        <translation>format bond versi &apos;%1&apos; memerlukan Sokosmith yang lebih baru</translation>
    </message>
    <message>
        <source>the encoding &apos;%1&apos; is not known</source>
        <translation>pengodean &apos;%1&apos; tidak dikenal</translation>
    </message>
    <message>
        <source>XML that declares entities or attributes of its own is refused</source>
        <translation>XML yang mendeklarasikan entitas atau atributnya sendiri ditolak</translation>
    </message>
    <message>
        <source>this XML is not SLC: its root is not SokobanLevels</source>
        <translation>XML ini bukan SLC: akarnya bukan SokobanLevels</translation>
    </message>
    <message>
        <source>some bytes are not valid %1 and were replaced</source>
        <translation>beberapa bita tidak sah dalam %1 dan telah diganti</translation>
    </message>
    <message>
        <source>the board&apos;s first row seems to have lost its indent, and was moved right by %1 to close the wall</source>
        <translation>baris pertama papan tampaknya kehilangan indentasinya, dan digeser %1 ke kanan untuk menutup dinding</translation>
    </message>
    <message>
        <source>the first rows of %1 boards in all were moved to close their walls</source>
        <translation>baris pertama dari total %1 papan digeser untuk menutup dindingnya</translation>
    </message>
    <message>
        <source>a newer Sokosmith wrote this file, so some of its titles and drafts may show as notes</source>
        <translation>berkas ini ditulis oleh Sokosmith yang lebih baru, jadi sebagian judul dan drafnya mungkin tampil sebagai catatan</translation>
    </message>
    <message>
        <source>the board is bigger than the limit of %1 by %2 cells</source>
        <translation>papan melebihi batas %1 kali %2 sel</translation>
    </message>
    <message>
        <source>the board expands to more than the limit of %1 marks; a board has at most %2 rows and columns</source>
        <translation>papan mengembang melebihi batas %1 tanda; papan paling banyak %2 baris dan kolom</translation>
    </message>
    <message>
        <source>a count is 0</source>
        <translation>ada jumlah ulangan yang bernilai 0</translation>
    </message>
    <message>
        <source>a count has no mark after it</source>
        <translation>jumlah ulangan tidak diikuti tanda</translation>
    </message>
    <message>
        <source>a &apos;(&apos; is not closed</source>
        <translation>ada &apos;(&apos; yang tidak ditutup</translation>
    </message>
    <message>
        <source>a &apos;)&apos; closes no group</source>
        <translation>ada &apos;)&apos; yang tidak menutup kelompok</translation>
    </message>
    <message>
        <source>groups nest deeper than the limit of %1</source>
        <translation>kelompok bersarang melebihi batas %1</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a Sokoban mark</source>
        <translation>%1 di kolom %2 bukan tanda Sokoban</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a wall, floor or a known atom</source>
        <translation>%1 di kolom %2 bukan dinding, lantai, atau atom yang dikenal</translation>
    </message>
    <message>
        <source>%1 in column %2 stands on a corner, where only /, + and @ may</source>
        <translation>%1 di kolom %2 berada di sudut, yang hanya boleh berisi /, +, atau @</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells, where only a bond&apos;s order from 1 to 4 may</source>
        <translation>%1 di kolom %2 berada di antara dua sel, yang hanya boleh berisi orde ikatan 1 sampai 4</translation>
    </message>
    <message>
        <source>%1 in column %2 stands between two cells</source>
        <translation>%1 di kolom %2 berada di antara dua sel</translation>
    </message>
    <message>
        <source>%1 in column %2 lies outside the %3 and %4 that the first line gives</source>
        <translation>%1 di kolom %2 berada di luar ukuran pada baris pertama (%3 dan %4)</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n baris</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s)</source>
        <translation>
            <numerusform>%n kolom</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not among the elements listed above the grid</source>
        <translation>%1 di kolom %2 tidak termasuk unsur yang tercantum di atas kisi</translation>
    </message>
    <message>
        <source>expected &apos;element&apos;, a small letter other than x, a symbol and its electrons</source>
        <translation>seharusnya &apos;element&apos;, huruf kecil selain x, lambang, dan elektronnya</translation>
    </message>
    <message>
        <source>the symbol is longer than the limit of %1 bytes</source>
        <translation>lambangnya melebihi batas %1 bita</translation>
    </message>
    <message>
        <source>expected the numbers of rows, columns and elements</source>
        <translation>seharusnya jumlah baris, kolom, dan unsur</translation>
    </message>
    <message>
        <source>expected an element: one letter and its electrons</source>
        <translation>seharusnya sebuah unsur: satu huruf dan elektronnya</translation>
    </message>
    <message>
        <source>the row and column of the player&apos;s atom are missing after the grid</source>
        <translation>baris dan kolom atom pemain tidak ada setelah kisi</translation>
    </message>
    <message>
        <source>the player&apos;s cell %1 holds no atom</source>
        <translation>sel pemain %1 tidak berisi atom</translation>
    </message>
    <message>
        <source>line %1 is not a whole result and was passed over</source>
        <translation>baris %1 bukan hasil yang utuh dan dilewati</translation>
    </message>
    <message>
        <source>line %1 was cut short and is passed over</source>
        <translation>baris %1 terpotong dan dilewati</translation>
    </message>
    <message>
        <source>line %1 is not a result as --json writes them</source>
        <translation>baris %1 bukan hasil seperti yang ditulis --json</translation>
    </message>
    <message>
        <source>cannot save %1: %2</source>
        <translation>tidak dapat menyimpan %1: %2</translation>
    </message>
    <message>
        <source>it is not a file</source>
        <translation>itu bukan berkas</translation>
    </message>
    <message>
        <source>The file is past the limits up to which Sokosmith opens one; split the collection.</source>
        <translation>Berkas melebihi batas yang dapat dibuka Sokosmith; pecahlah koleksinya.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2.</source>
        <translation>Format %1 tidak dapat memuat %2.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of level %3.</source>
        <translation>Format %1 tidak dapat memuat %2 dari level %3.</translation>
    </message>
    <message>
        <source>The %1 format cannot hold the %2 of levels %3.</source>
        <translation>Format %1 tidak dapat memuat %2 dari level %3.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 dan %2 lainnya</translation>
    </message>
    <message>
        <source>%1 board, and so the whole,</source>
        <translation>papan %1, sehingga keseluruhan,</translation>
    </message>
    <message>
        <source>collection&apos;s notes</source>
        <translation>catatan koleksi</translation>
    </message>
    <message>
        <source>title</source>
        <translation>judul</translation>
    </message>
    <message>
        <source>notes</source>
        <translation>catatan</translation>
    </message>
    <message>
        <source>solutions</source>
        <translation>solusi</translation>
    </message>
    <message>
        <source>modifiers</source>
        <translation>pengubah</translation>
    </message>
    <message>
        <source>drawn bonds</source>
        <translation>ikatan yang digambar</translation>
    </message>
    <message>
        <source>custom elements</source>
        <translation>unsur buatan sendiri</translation>
    </message>
    <message>
        <source>irregular drawing</source>
        <translation>gambar yang tidak lazim</translation>
    </message>
    <message>
        <source>control codes in the text</source>
        <translation>kode kendali dalam teks</translation>
    </message>
    <message>
        <source>control codes in the collection&apos;s notes</source>
        <translation>kode kendali dalam catatan koleksi</translation>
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
        <translation>papan memiliki %1 baris dan %2 kolom, sedangkan batas masing-masing %3</translation>
    </message>
    <message>
        <source>the player is missing</source>
        <translation>tidak ada pemain</translation>
    </message>
    <message>
        <source>there are %1 players, at %2</source>
        <translation>ada %1 pemain, di %2</translation>
    </message>
    <message>
        <source>%1 and more</source>
        <translation>%1 dan lainnya</translation>
    </message>
    <message numerus="yes">
        <source>%n box(es)</source>
        <translation>
            <numerusform>%n kotak</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n goal(s)</source>
        <translation>
            <numerusform>%n sasaran</numerusform>
        </translation>
    </message>
    <message>
        <source>the level has %1 and %2</source>
        <translation>level ini memiliki %1 dan %2</translation>
    </message>
    <message>
        <source>the level has no box and no goal</source>
        <translation>level ini tidak memiliki kotak maupun sasaran</translation>
    </message>
    <message>
        <source>the box at %1 is walled off from the player</source>
        <translation>kotak di %1 terhalang dinding dari pemain</translation>
    </message>
    <message>
        <source>the goal at %1 is walled off from the player</source>
        <translation>sasaran di %1 terhalang dinding dari pemain</translation>
    </message>
    <message>
        <source>the player can walk out through a gap in the wall at %1</source>
        <translation>pemain dapat keluar melalui celah dinding di %1</translation>
    </message>
    <message>
        <source>every box is on a goal already</source>
        <translation>semua kotak sudah berada di sasaran</translation>
    </message>
    <message>
        <source>there are %1 atoms; the limit is %2</source>
        <translation>ada %1 atom; batasnya %2</translation>
    </message>
    <message>
        <source>there are no atoms</source>
        <translation>tidak ada atom</translation>
    </message>
    <message>
        <source>no atom is the player&apos;s</source>
        <translation>tidak ada atom milik pemain</translation>
    </message>
    <message>
        <source>several atoms are the player&apos;s: %1</source>
        <translation>beberapa atom milik pemain: %1</translation>
    </message>
    <message>
        <source>the atom at %1 is on a wall or off the board</source>
        <translation>atom di %1 berada di dinding atau di luar papan</translation>
    </message>
    <message>
        <source>two atoms stand at %1</source>
        <translation>ada dua atom di %1</translation>
    </message>
    <message>
        <source>the atom at %1 has %2 electrons; an element has 0 to %3</source>
        <translation>atom di %1 memiliki %2 elektron; sebuah unsur memiliki 0 sampai %3</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 does not join two neighbouring atoms</source>
        <translation>ikatan dari %1 ke %2 tidak menghubungkan dua atom bertetangga</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 has order %3; a bond&apos;s order is 1 to %4</source>
        <translation>ikatan dari %1 ke %2 berorde %3; orde ikatan adalah 1 sampai %4</translation>
    </message>
    <message>
        <source>the bond from %1 to %2 is drawn twice</source>
        <translation>ikatan dari %1 ke %2 digambar dua kali</translation>
    </message>
    <message>
        <source>the bonds of the atom at %1 need %2 electrons, but it has %3</source>
        <translation>ikatan atom di %1 memerlukan %2 elektron, tetapi atom itu memiliki %3</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 shares its corner with another</source>
        <translation>pengubah di kanan bawah %1 berbagi sudut dengan pengubah lain</translation>
    </message>
    <message>
        <source>the modifier below and right of %1 is not amid four cells</source>
        <translation>pengubah di kanan bawah %1 tidak berada di antara empat sel</translation>
    </message>
    <message>
        <source>the atoms have %1 electrons, an odd number, so one will always be left over</source>
        <translation>atom-atom memiliki %1 elektron, jumlah yang ganjil, jadi selalu tersisa satu</translation>
    </message>
    <message>
        <source>the level is solved before the first move</source>
        <translation>level ini sudah terpecahkan sebelum langkah pertama</translation>
    </message>
    <message>
        <source>add a wall at %1</source>
        <translation>tambah dinding di %1</translation>
    </message>
    <message>
        <source>remove the wall at %1</source>
        <translation>buang dinding di %1</translation>
    </message>
    <message>
        <source>move the box at %1 to %2</source>
        <translation>pindahkan kotak di %1 ke %2</translation>
    </message>
    <message>
        <source>move the goal at %1 to %2</source>
        <translation>pindahkan sasaran di %1 ke %2</translation>
    </message>
    <message>
        <source>move the player at %1 to %2</source>
        <translation>pindahkan pemain di %1 ke %2</translation>
    </message>
    <message>
        <source>move the atom at %1 to %2</source>
        <translation>pindahkan atom di %1 ke %2</translation>
    </message>
    <message>
        <source>move the modifier at %1 to %2</source>
        <translation>pindahkan pengubah di %1 ke %2</translation>
    </message>
    <message>
        <source>remove the box and the goal at %1</source>
        <translation>buang kotak dan sasaran di %1</translation>
    </message>
    <message>
        <source>remove the atom at %1</source>
        <translation>buang atom di %1</translation>
    </message>
    <message>
        <source>remove the modifier at %1</source>
        <translation>buang pengubah di %1</translation>
    </message>
    <message>
        <source>A corner that is no goal: a box here can never move again.</source>
        <translation>Sudut yang bukan sasaran: kotak di sini tidak akan bisa bergerak lagi.</translation>
    </message>
    <message>
        <source>A box here can never leave this wall, and no goal lies along it.</source>
        <translation>Kotak di sini tidak bisa lepas dari dinding ini, dan tidak ada sasaran di sepanjangnya.</translation>
    </message>
    <message>
        <source>Even with no other box in the way, a box here can reach no goal.</source>
        <translation>Meski tanpa kotak lain, kotak di sini tidak dapat mencapai sasaran.</translation>
    </message>
    <message>
        <source>Frozen on its goal: this box can never move again, which does no harm.</source>
        <translation>Beku di sasarannya: kotak ini tidak bisa bergerak lagi, dan itu tidak masalah.</translation>
    </message>
    <message>
        <source>Deadlock: this box can reach no goal.</source>
        <translation>Buntu: kotak ini tidak dapat mencapai sasaran.</translation>
    </message>
    <message>
        <source>Deadlock: walls and other boxes hold this box off its goal for good.</source>
        <translation>Buntu: dinding dan kotak lain menahan kotak ini di luar sasaran selamanya.</translation>
    </message>
    <message>
        <source>Deadlock: this box is one of a group that can reach too few goals.</source>
        <translation>Buntu: kotak ini termasuk kelompok yang kekurangan sasaran terjangkau.</translation>
    </message>
    <message>
        <source>The player can walk here without pushing.</source>
        <translation>Pemain dapat berjalan ke sini tanpa mendorong.</translation>
    </message>
    <message>
        <source>The selected box.</source>
        <translation>Kotak yang dipilih.</translation>
    </message>
    <message numerus="yes">
        <source>The selected box can get here in %n push(es).</source>
        <translation>
            <numerusform>Kotak yang dipilih dapat sampai di sini dalam %n dorongan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From here a lone box reaches a goal in %n push(es).</source>
        <translation>
            <numerusform>Dari sini satu kotak mencapai sasaran dalam %n dorongan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stuck for good: %1</source>
        <translation>Macet selamanya: %1</translation>
    </message>
    <message>
        <source>The selected atom.</source>
        <translation>Atom yang dipilih.</translation>
    </message>
    <message>
        <source>The selected atom can never complete its bonds here: %1</source>
        <translation>Atom yang dipilih tidak akan bisa melengkapi ikatannya di sini: %1</translation>
    </message>
    <message>
        <source>the atoms that can meet have an odd number of free electrons.</source>
        <translation>atom-atom yang dapat bertemu memiliki elektron bebas berjumlah ganjil.</translation>
    </message>
    <message>
        <source>too few atoms are left to bond with.</source>
        <translation>atom yang tersisa untuk berikatan terlalu sedikit.</translation>
    </message>
    <message>
        <source>the atoms that it needs can never come next to it.</source>
        <translation>atom yang dibutuhkannya tidak pernah bisa berada di sebelahnya.</translation>
    </message>
    <message>
        <source>it has too few open sides.</source>
        <translation>sisinya yang terbuka terlalu sedikit.</translation>
    </message>
    <message>
        <source>the molecules join into no finished shape that fits the board.</source>
        <translation>molekul tidak dapat membentuk susunan lengkap yang muat di papan.</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Dinding</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Lantai</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Kotak</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Sasaran</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Pemain</translation>
    </message>
    <message>
        <source>Hydrogen</source>
        <translation>Hidrogen</translation>
    </message>
    <message>
        <source>Oxygen</source>
        <translation>Oksigen</translation>
    </message>
    <message>
        <source>Nitrogen</source>
        <translation>Nitrogen</translation>
    </message>
    <message>
        <source>Carbon</source>
        <translation>Karbon</translation>
    </message>
    <message>
        <source>Helium</source>
        <translation>Helium</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n electron(s)</source>
        <translation>
            <numerusform>%1: %n elektron</numerusform>
        </translation>
    </message>
    <message>
        <source>Player&apos;s Atom</source>
        <translation>Atom Pemain</translation>
    </message>
    <message>
        <source>Player&apos;s atom: click the atom that the player steers</source>
        <translation>Atom pemain: klik atom yang dikendalikan pemain</translation>
    </message>
    <message>
        <source>Bond</source>
        <translation>Ikatan</translation>
    </message>
    <message>
        <source>Bond: drag between two atoms, and again to raise its order</source>
        <translation>Ikatan: seret di antara dua atom, dan ulangi untuk menaikkan ordenya</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Pemisah</translation>
    </message>
    <message>
        <source>Splitter: weakens a bond that crosses its corner</source>
        <translation>Pemisah: melemahkan ikatan yang melintasi sudutnya</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Pengganda</translation>
    </message>
    <message>
        <source>Doubler: strengthens a bond that crosses its corner</source>
        <translation>Pengganda: menguatkan ikatan yang melintasi sudutnya</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Pemutar</translation>
    </message>
    <message>
        <source>Rotator: bends a molecule round its corner</source>
        <translation>Pemutar: membelokkan molekul di sudutnya</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 dan %2</translation>
    </message>
    <message>
        <source>character %1 of the moves: %2</source>
        <translation>karakter ke-%1 dari langkah: %2</translation>
    </message>
    <message>
        <source>the text ends before %1</source>
        <translation>teks berakhir sebelum %1</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 bukan %2</translation>
    </message>
    <message>
        <source>this is not %1</source>
        <translation>ini bukan %1</translation>
    </message>
    <message>
        <source>a move (u, d, l or r)</source>
        <translation>sebuah langkah (u, d, l, atau r)</translation>
    </message>
    <message>
        <source>Up, Down, Left or Right</source>
        <translation>Up, Down, Left, atau Right</translation>
    </message>
    <message>
        <source>a box&apos;s row</source>
        <translation>baris sebuah kotak</translation>
    </message>
    <message>
        <source>a box&apos;s column</source>
        <translation>kolom sebuah kotak</translation>
    </message>
    <message>
        <source>there are more than %1 moves</source>
        <translation>ada lebih dari %1 langkah</translation>
    </message>
    <message>
        <source>a count must be at least 1</source>
        <translation>jumlah ulangan paling sedikit 1</translation>
    </message>
    <message>
        <source>this bracket is never closed</source>
        <translation>kurung ini tidak ditutup</translation>
    </message>
    <message>
        <source>brackets nest more than %1 deep</source>
        <translation>kurung bersarang lebih dari %1 tingkat</translation>
    </message>
    <message>
        <source>only a reverse game, which starts with &apos;[&apos;, may jump</source>
        <translation>hanya permainan terbalik, yang diawali &apos;[&apos;, yang boleh melompat</translation>
    </message>
    <message>
        <source>a reverse game may jump only before its first pull</source>
        <translation>permainan terbalik hanya boleh melompat sebelum tarikan pertamanya</translation>
    </message>
    <message>
        <source>the moves change to another player, but a level has only one</source>
        <translation>langkahnya berganti ke pemain lain, padahal level hanya memiliki satu</translation>
    </message>
    <message>
        <source>step %1 (%2): %3</source>
        <translation>langkah %1 (%2): %3</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Atas</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Kanan</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bawah</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Kiri</translation>
    </message>
    <message>
        <source>the player walks into the wall at %1</source>
        <translation>pemain menabrak dinding di %1</translation>
    </message>
    <message>
        <source>the player walks into the box at %1</source>
        <translation>pemain menabrak kotak di %1</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the wall at %2</source>
        <translation>kotak di %1 didorong ke dinding di %2</translation>
    </message>
    <message>
        <source>the box at %1 is pushed into the box at %2</source>
        <translation>kotak di %1 didorong ke kotak di %2</translation>
    </message>
    <message>
        <source>there is no box at %1</source>
        <translation>tidak ada kotak di %1</translation>
    </message>
    <message>
        <source>the player cannot reach %1 to push the box at %2</source>
        <translation>pemain tidak dapat mencapai %1 untuk mendorong kotak di %2</translation>
    </message>
    <message>
        <source>the reverse game starts at %1, which is not free floor inside the walls</source>
        <translation>permainan terbalik dimulai di %1, yang bukan lantai kosong di dalam dinding</translation>
    </message>
    <message>
        <source>two atoms would share the cell %1</source>
        <translation>dua atom akan menempati sel %1</translation>
    </message>
    <message>
        <source>a bond would tear at %1</source>
        <translation>ikatan akan putus di %1</translation>
    </message>
    <message>
        <source>an atom would hit the wall at %1</source>
        <translation>atom akan menabrak dinding di %1</translation>
    </message>
    <message>
        <source>%1 has no boxes for pushes to name</source>
        <translation>%1 tidak memiliki kotak yang dapat disebut oleh dorongan</translation>
    </message>
    <message>
        <source>%1 cannot be played in reverse</source>
        <translation>%1 tidak dapat dimainkan terbalik</translation>
    </message>
    <message>
        <source>The strongest that we have: a portfolio on all cores</source>
        <translation>Yang terkuat: gabungan pencarian di semua inti</translation>
    </message>
    <message>
        <source>Breadth-first search</source>
        <translation>Pencarian melebar</translation>
    </message>
    <message>
        <source>Depth-first search</source>
        <translation>Pencarian mendalam</translation>
    </message>
    <message>
        <source>Iterative deepening</source>
        <translation>Pendalaman berulang</translation>
    </message>
    <message>
        <source>Uniform-cost search</source>
        <translation>Pencarian biaya seragam</translation>
    </message>
    <message>
        <source>Best-first by the heuristic alone</source>
        <translation>Terbaik dahulu, hanya menurut heuristik</translation>
    </message>
    <message>
        <source>A* graph search</source>
        <translation>Pencarian graf A*</translation>
    </message>
    <message>
        <source>A* tree search: avoids only cycles</source>
        <translation>Pencarian pohon A*: hanya menghindari siklus</translation>
    </message>
    <message>
        <source>Iterative-deepening A*</source>
        <translation>A* dengan pendalaman berulang</translation>
    </message>
    <message>
        <source>Feature-space search along a packing order</source>
        <translation>Pencarian ruang ciri mengikuti rencana penataan</translation>
    </message>
    <message>
        <source>Feature-space search that pulls the boxes off the goals</source>
        <translation>Pencarian ruang ciri yang menarik kotak dari sasaran</translation>
    </message>
    <message>
        <source>Feature-space search that favours new pairs of boxes</source>
        <translation>Pencarian ruang ciri yang mengutamakan pasangan kotak baru</translation>
    </message>
    <message>
        <source>No guidance</source>
        <translation>Tanpa panduan</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by rows plus columns</source>
        <translation>Tiap kotak ke sasaran terdekat, menurut baris ditambah kolom</translation>
    </message>
    <message>
        <source>The same, plus the number of empty goals</source>
        <translation>Sama, ditambah jumlah sasaran kosong</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, in a straight line</source>
        <translation>Tiap kotak ke sasaran terdekat, dalam garis lurus</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, as a chess king moves</source>
        <translation>Tiap kotak ke sasaran terdekat, seperti langkah raja catur</translation>
    </message>
    <message>
        <source>Each box to its nearest goal, by pushes round the walls</source>
        <translation>Tiap kotak ke sasaran terdekat, menurut dorongan mengitari dinding</translation>
    </message>
    <message>
        <source>The cheapest way to give each box a goal of its own</source>
        <translation>Cara termurah memberi tiap kotak sasarannya sendiri</translation>
    </message>
    <message>
        <source>To the nearest atom with a free electron, by rows plus columns</source>
        <translation>Ke atom terdekat yang berelektron bebas, menurut baris ditambah kolom</translation>
    </message>
    <message>
        <source>The same, as a chess king moves</source>
        <translation>Sama, seperti langkah raja catur</translation>
    </message>
    <message>
        <source>The same, in a straight line</source>
        <translation>Sama, dalam garis lurus</translation>
    </message>
    <message>
        <source>The moves before the last atom can have met its partners</source>
        <translation>Langkah sebelum atom terakhir dapat bertemu pasangannya</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Choose from %2.</source>
        <translation>Tidak ada algoritme &quot;%1&quot;. Pilih dari %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Tidak ada algoritme &quot;%1&quot; untuk %2. Pilih dari %3.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot;. Choose from %2.</source>
        <translation>Tidak ada heuristik &quot;%1&quot;. Pilih dari %2.</translation>
    </message>
    <message>
        <source>There is no heuristic &quot;%1&quot; for %2. Choose from %3.</source>
        <translation>Tidak ada heuristik &quot;%1&quot; untuk %2. Pilih dari %3.</translation>
    </message>
    <message>
        <source>There is no metric &quot;%1&quot;.</source>
        <translation>Tidak ada ukuran &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The time limit must be more than 0 seconds.</source>
        <translation>Batas waktu harus lebih dari 0 detik.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to %1, or 0 for all cores.</source>
        <translation>Jumlah utas harus 1 sampai %1, atau 0 untuk semua inti.</translation>
    </message>
    <message>
        <source>The placed bonus must be from 0 to %1.</source>
        <translation>Bonus penempatan harus 0 sampai %1.</translation>
    </message>
    <message>
        <source>The recheck rate must be from 0 to 100 percent.</source>
        <translation>Tingkat periksa ulang harus 0 sampai 100 persen.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal.</source>
        <translation>%1 tidak dapat membuktikan solusi optimal.</translation>
    </message>
    <message>
        <source>%1 can overestimate, so it cannot prove a solution optimal.</source>
        <translation>%1 dapat menaksir berlebih, sehingga tidak dapat membuktikan solusi optimal.</translation>
    </message>
    <message>
        <source>%1 cannot prove a solution optimal with a placed bonus or with fewer rechecks.</source>
        <translation>%1 tidak dapat membuktikan solusi optimal dengan bonus penempatan atau periksa ulang yang dikurangi.</translation>
    </message>
    <message>
        <source>%1 solutions are measured in moves only.</source>
        <translation>Solusi %1 hanya diukur dalam langkah.</translation>
    </message>
    <message>
        <source>%1 only counts steps of one %2, so it cannot prove a solution optimal in %3. Use ucs, astar or auto.</source>
        <translation>%1 hanya menghitung tahap &apos;%2&apos;, sehingga tidak dapat membuktikan solusi optimal dalam &apos;%3&apos;. Pakai ucs, astar, atau auto.</translation>
    </message>
    <message>
        <source>push</source>
        <translation>dorongan</translation>
    </message>
    <message>
        <source>move</source>
        <translation>langkah</translation>
    </message>
    <message>
        <source>pushes</source>
        <translation>dorongan</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>langkah</translation>
    </message>
    <message>
        <source>pushes-moves</source>
        <translation>dorongan, lalu langkah</translation>
    </message>
    <message>
        <source>moves-pushes</source>
        <translation>langkah, lalu dorongan</translation>
    </message>
    <message>
        <source>The moves do not solve the level.</source>
        <translation>Langkah-langkah ini tidak memecahkan level.</translation>
    </message>
    <message>
        <source>A path grew too long to count.</source>
        <translation>Sebuah jalur menjadi terlalu panjang untuk dihitung.</translation>
    </message>
    <message>
        <source>The solution found has more than %1 moves.</source>
        <translation>Solusi yang ditemukan memiliki lebih dari %1 langkah.</translation>
    </message>
    <message>
        <source>Internal error: the search&apos;s solution does not replay.</source>
        <translation>Galat internal: solusi hasil pencarian tidak dapat diputar ulang.</translation>
    </message>
    <message>
        <source>two different positions had the same 64-bit key</source>
        <translation>dua posisi berbeda memiliki kunci 64-bit yang sama</translation>
    </message>
    <message numerus="yes">
        <source>The note &quot;Weights: %1&quot; must have a whole number from 0 to %2 for each of the %n box(es).</source>
        <translation>
            <numerusform>Catatan &quot;Weights: %1&quot; harus memuat bilangan bulat dari 0 sampai %2 untuk masing-masing dari %n kotak.</numerusform>
        </translation>
    </message>
    <message>
        <source>Beam search: keeps the best few of each layer</source>
        <translation>Pencarian berkas: menyimpan beberapa yang terbaik dari tiap lapisan</translation>
    </message>
    <message>
        <source>Breadth-first search from the start and from the goals</source>
        <translation>Pencarian melebar dari awal dan dari sasaran</translation>
    </message>
    <message>
        <source>The number of boxes</source>
        <translation>Jumlah kotak</translation>
    </message>
    <message>
        <source>Boxes on goals</source>
        <translation>Kotak di atas sasaran</translation>
    </message>
    <message>
        <source>Goals with no box</source>
        <translation>Sasaran tanpa kotak</translation>
    </message>
    <message>
        <source>Boxes on cells from which no goal can be reached</source>
        <translation>Kotak di sel yang tidak dapat mencapai sasaran</translation>
    </message>
    <message>
        <source>Rows plus columns from the player to the nearest box that is on no goal</source>
        <translation>Baris ditambah kolom dari pemain ke kotak terdekat yang belum di sasaran</translation>
    </message>
    <message>
        <source>Cells that the player can walk to</source>
        <translation>Sel yang dapat dicapai pemain</translation>
    </message>
    <message>
        <source>Pushes that the player can make from there</source>
        <translation>Dorongan yang dapat dilakukan pemain dari sana</translation>
    </message>
    <message>
        <source>The number of atoms</source>
        <translation>Jumlah atom</translation>
    </message>
    <message>
        <source>The orders of all bonds, added up</source>
        <translation>Jumlah orde semua ikatan</translation>
    </message>
    <message>
        <source>Electrons that are in no bond</source>
        <translation>Elektron yang tidak terikat</translation>
    </message>
    <message>
        <source>Atoms with a free electron</source>
        <translation>Atom dengan elektron bebas</translation>
    </message>
    <message>
        <source>The walks from each such atom to its nearest partner, added up</source>
        <translation>Jumlah jarak tempuh tiap atom itu ke pasangan terdekatnya</translation>
    </message>
    <message>
        <source>Molecules with a free electron, lone atoms included</source>
        <translation>Molekul dengan elektron bebas, termasuk atom tunggal</translation>
    </message>
    <message>
        <source>In %1, at character %2: %3.</source>
        <translation>Dalam %1, pada karakter %2: %3.</translation>
    </message>
    <message>
        <source>there is no name &quot;%1&quot;; choose from %2</source>
        <translation>tidak ada nama &quot;%1&quot;; pilih dari %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot stand here</source>
        <translation>&quot;%1&quot; tidak boleh di sini</translation>
    </message>
    <message>
        <source>a formula cannot assign; == compares</source>
        <translation>rumus tidak dapat menetapkan nilai; == membandingkan</translation>
    </message>
    <message>
        <source>something is missing, such as a closing bracket</source>
        <translation>ada yang kurang, misalnya kurung tutup</translation>
    </message>
    <message>
        <source>%1 takes another number of arguments</source>
        <translation>jumlah argumen %1 tidak sesuai</translation>
    </message>
    <message>
        <source>a formula has at most %1 characters</source>
        <translation>rumus paling banyak %1 karakter</translation>
    </message>
    <message>
        <source>The formula %1 gives %2, but an estimate must be a number from 0 to %3. Its names were: %4.</source>
        <translation>Rumus %1 menghasilkan %2, padahal perkiraan harus bilangan dari 0 sampai %3. Nilai namanya: %4.</translation>
    </message>
    <message>
        <source>The weight must be from 0 to %1.</source>
        <translation>Bobot harus dari 0 sampai %1.</translation>
    </message>
    <message>
        <source>The beam&apos;s width must be from 1 to %1.</source>
        <translation>Lebar berkas harus dari 1 sampai %1.</translation>
    </message>
    <message>
        <source>A weighted search cannot prove a solution optimal.</source>
        <translation>Pencarian berbobot tidak dapat membuktikan solusi optimal.</translation>
    </message>
    <message>
        <source>A formula may overestimate, so it cannot prove a solution optimal.</source>
        <translation>Rumus bisa menaksir terlalu tinggi, jadi tidak dapat membuktikan solusi optimal.</translation>
    </message>
    <message>
        <source>%1 is no textbook search, and cannot be traced. Choose from %2.</source>
        <translation>%1 bukan pencarian buku teks dan tidak dapat dilacak. Pilih dari %2.</translation>
    </message>
    <message>
        <source>An audit compares pushes, moves or cost.</source>
        <translation>Audit membandingkan dorongan, langkah, atau biaya.</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>biaya</translation>
    </message>
    <message>
        <source>All positions in the beam were dead ends. A wider one may find a solution.</source>
        <translation>Semua posisi dalam berkas buntu. Berkas yang lebih lebar mungkin menemukan solusi.</translation>
    </message>
    <message>
        <source>The command could not be started: %1</source>
        <translation>Perintah tidak dapat dijalankan: %1</translation>
    </message>
    <message>
        <source>The program crashed.</source>
        <translation>Program berhenti mendadak.</translation>
    </message>
    <message>
        <source>The program ended with status %1.</source>
        <translation>Program berakhir dengan status %1.</translation>
    </message>
    <message>
        <source>The program wrote more than %1 MiB with no solution in it, and was ended.</source>
        <translation>Program menulis lebih dari %1 MiB tanpa solusi, lalu dihentikan.</translation>
    </message>
    <message>
        <source>The program&apos;s output holds no moves.</source>
        <translation>Keluaran program tidak memuat langkah.</translation>
    </message>
    <message>
        <source>%1 Its error output ends: %2</source>
        <translation>%1 Akhir keluaran galatnya: %2</translation>
    </message>
    <message>
        <source>The note of weights is put on the boxes when the file is next opened.</source>
        <translation>Catatan bobot diterapkan pada kotak saat berkas dibuka lagi.</translation>
    </message>
    <message>
        <source>%1 steps of the solution seem to lead away from the aim.</source>
        <translation>%1 langkah dalam solusi tampak menjauhi tujuan.</translation>
    </message>
    <message>
        <source>For %1 steps in a row the solution seems to get no nearer.</source>
        <translation>Selama %1 langkah berturut-turut solusi tampak tidak makin dekat.</translation>
    </message>
    <message>
        <source>Of the positions round the solution that look sound, %1 in 100 are lost.</source>
        <translation>Dari posisi di sekitar solusi yang tampak baik, %1 dari 100 sudah buntu.</translation>
    </message>
    <message>
        <source>Nothing makes it harder than the usual small level.</source>
        <translation>Tidak ada yang membuatnya lebih sulit daripada level kecil biasa.</translation>
    </message>
    <message>
        <source>the legend gives %1 no mark</source>
        <translation>legenda tidak memberi tanda untuk %1</translation>
    </message>
    <message>
        <source>the legend gives &apos;%1&apos; two roles</source>
        <translation>legenda memberi &apos;%1&apos; dua peran</translation>
    </message>
    <message>
        <source>the legend was guessed: %1</source>
        <translation>legenda ditebak: %1</translation>
    </message>
    <message>
        <source>no board was found; other notations are read only up to the limit of %1 MiB</source>
        <translation>papan tidak ditemukan; notasi lain hanya dibaca sampai batas %1 MiB</translation>
    </message>
    <message>
        <source>PuzzleScript game</source>
        <translation>Permainan PuzzleScript</translation>
    </message>
    <message>
        <source>PDDL problem with its domain</source>
        <translation>Masalah PDDL beserta domainnya</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not in the game&apos;s legend</source>
        <translation>&apos;%1&apos; tidak ada dalam legenda permainan</translation>
    </message>
    <message>
        <source>the PuzzleScript game has no levels</source>
        <translation>permainan PuzzleScript ini tidak memiliki level</translation>
    </message>
    <message>
        <source>the ways from and to %1 do not fit a grid</source>
        <translation>jalan dari dan ke %1 tidak cocok dengan kisi</translation>
    </message>
    <message>
        <source>no way leads to %1, so its place on the board is unknown</source>
        <translation>tidak ada jalan menuju %1, jadi letaknya di papan tidak diketahui</translation>
    </message>
    <message>
        <source>no atom stands at the player&apos;s place that this line gives</source>
        <translation>tidak ada atom di posisi pemain yang diberikan baris ini</translation>
    </message>
    <message>
        <source>invalid board, and so the whole,</source>
        <translation>papan yang tidak sah, dan karena itu keseluruhan,</translation>
    </message>
    <message>
        <source>second board, and so the whole,</source>
        <translation>papan kedua, dan karena itu keseluruhan,</translation>
    </message>
    <message>
        <source>another file has that name; move it, or save to another folder</source>
        <translation>berkas lain memakai nama itu; pindahkan, atau simpan ke folder lain</translation>
    </message>
    <message>
        <source>this is a picture, which only the workbench and the command line read</source>
        <translation>ini gambar, yang hanya dibaca oleh meja kerja dan baris perintah</translation>
    </message>
    <message>
        <source>the picture has %1 by %2 pixels; the limit is %3 million, and %4 to a side</source>
        <translation>gambar berukuran %1 kali %2 piksel; batasnya %3 juta, dan %4 per sisi</translation>
    </message>
    <message>
        <source>the picture&apos;s file is cut short</source>
        <translation>berkas gambar terpotong</translation>
    </message>
    <message>
        <source>no Sokoban level was found in the picture: it needs a grid of tiles, with walls round one player and as many boxes as goals</source>
        <translation>level Sokoban tidak ditemukan dalam gambar: diperlukan kisi ubin, dengan dinding mengelilingi satu pemain dan kotak sebanyak sasaran</translation>
    </message>
    <message>
        <source>the picture could be read another way; check the cells %1</source>
        <translation>gambar dapat dibaca dengan cara lain; periksa sel %1</translation>
    </message>
    <message>
        <source>there is a box too many, so a goal was guessed under the player at %1</source>
        <translation>ada satu kotak berlebih, jadi sasaran ditebak ada di bawah pemain di %1</translation>
    </message>
    <message>
        <source>the tiles were hard to tell apart; check the level against the picture</source>
        <translation>ubin sulit dibedakan; cocokkan level dengan gambar</translation>
    </message>
    <message>
        <source>as it was read, the level cannot be solved; check it against the picture</source>
        <translation>sebagaimana dibaca, level tidak dapat dipecahkan; cocokkan dengan gambar</translation>
    </message>
    <message>
        <source>it holds levels, which would be lost</source>
        <translation>berkas itu berisi level yang akan hilang</translation>
    </message>
    <message>
        <source>it holds results, which would be lost</source>
        <translation>berkas itu berisi hasil yang akan hilang</translation>
    </message>
    <message>
        <source>it holds something other than results, which would be lost</source>
        <translation>berkas itu berisi sesuatu selain hasil, yang akan hilang</translation>
    </message>
    <message>
        <source>another program has changed %1 in the meantime</source>
        <translation>program lain telah mengubah %1 sementara itu</translation>
    </message>
    <message>
        <source>add a box on a goal at %1</source>
        <translation>tambahkan kotak di atas tujuan di %1</translation>
    </message>
    <message>
        <source>add an atom of %1 at %2</source>
        <translation>tambahkan atom %1 di %2</translation>
    </message>
    <message>
        <source>add a splitter at %1</source>
        <translation>tambahkan pemisah di %1</translation>
    </message>
    <message>
        <source>add a doubler at %1</source>
        <translation>tambahkan pengganda di %1</translation>
    </message>
    <message>
        <source>add a rotator at %1</source>
        <translation>tambahkan pemutar di %1</translation>
    </message>
    <message>
        <source>The number %1 above the board may be its title or its box&apos;s weight. Give the level the note &quot;Weights: %1&quot; or &quot;Weights: 0&quot;.</source>
        <translation>Angka %1 di atas papan bisa berupa judul atau bobot kotaknya. Beri level ini catatan “Weights: %1” atau “Weights: 0”.</translation>
    </message>
    <message>
        <source>The solution has a contested bond, so it rests on a guessed order of bonding.</source>
        <translation>Solusi ini memiliki ikatan diperebutkan, jadi bergantung pada dugaan urutan pengikatan.</translation>
    </message>
    <message>
        <source>This rests on a guessed order of bonding: the search met contested bonds, which the game itself may decide otherwise.</source>
        <translation>Ini bergantung pada dugaan urutan pengikatan: pencarian menemui ikatan diperebutkan, yang mungkin diputuskan lain oleh permainan aslinya.</translation>
    </message>
    <message>
        <source>This holds only for play without contested bonds, which the search avoided.</source>
        <translation>Ini hanya berlaku untuk permainan tanpa ikatan diperebutkan, yang dihindari pencarian.</translation>
    </message>
    <message>
        <source>the size of its tiles cannot be told: a skin has at least four rows and columns of square tiles, but no such grid fits this picture of %1 by %2 pixels</source>
        <translation>ukuran ubinnya tidak dapat ditentukan: kulit memiliki sedikitnya empat baris dan kolom ubin persegi, tetapi tidak ada kisi semacam itu yang cocok dengan gambar %1 kali %2 piksel ini</translation>
    </message>
    <message>
        <source>this is a binary file; if it is UTF-16 without a byte-order mark, name its encoding</source>
        <translation>ini berkas biner; jika ini UTF-16 tanpa penanda urutan bita, sebutkan pengodeannya</translation>
    </message>
    <message>
        <source>the file is not Unicode, and its code page cannot be told; name its encoding</source>
        <translation>berkas ini bukan Unicode, dan halaman kodenya tidak dapat ditentukan; sebutkan pengodeannya</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>bentuk XML-nya tidak sah: %1</translation>
    </message>
    <message>
        <source>the file is not Unicode and was read as %1; if titles look wrong, name its encoding</source>
        <translation>berkas ini bukan Unicode dan dibaca sebagai %1; jika judul tampak salah, sebutkan pengodeannya</translation>
    </message>
    <message>
        <source>the legend was guessed, since every other makes several levels unsolvable: %1</source>
        <translation>legenda ditebak, karena legenda lain membuat beberapa level tak terpecahkan: %1</translation>
    </message>
    <message>
        <source>this has the shape of a board, but nothing says what its marks stand for</source>
        <translation>ini berbentuk papan, tetapi tidak ada yang menjelaskan arti tandanya</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not ROLE=MARK or a dialect; the roles are %2, and the dialects %3</source>
        <translation>&apos;%1&apos; bukan PERAN=TANDA atau dialek; perannya adalah %2, dan dialeknya %3</translation>
    </message>
    <message>
        <source>the legend was taken from the key on line %1: %2</source>
        <translation>legenda diambil dari keterangan pada baris %1: %2</translation>
    </message>
    <message>
        <source>the marks were read as those of %1: %2</source>
        <translation>tanda dibaca sebagai tanda %1: %2</translation>
    </message>
    <message>
        <source>the board has no outer wall, so its edge was taken for one</source>
        <translation>papan tidak berdinding luar, jadi tepinya dianggap dinding</translation>
    </message>
    <message>
        <source>small and capital letters were taken for the same marks</source>
        <translation>huruf kecil dan huruf besar dianggap tanda yang sama</translation>
    </message>
    <message>
        <source>grids of one size were taken for the layers of one level</source>
        <translation>kisi berukuran sama dianggap lapisan dari satu level</translation>
    </message>
    <message>
        <source>pairs of numbers were read as column, then row</source>
        <translation>pasangan angka dibaca sebagai kolom, lalu baris</translation>
    </message>
    <message>
        <source>pairs of numbers were read as row, then column</source>
        <translation>pasangan angka dibaca sebagai baris, lalu kolom</translation>
    </message>
    <message>
        <source>the legend does not say what &apos;%1&apos; stands for</source>
        <translation>legenda tidak menjelaskan arti &apos;%1&apos;</translation>
    </message>
    <message>
        <source>the board seems to lack its player; if that is stored apart, draw it into the board</source>
        <translation>papan tampaknya tidak memiliki pemain; jika disimpan terpisah, gambarlah di papan</translation>
    </message>
    <message>
        <source>no legend makes a Sokoban level of the marks %1; give one that names them all</source>
        <translation>tidak ada legenda yang menjadikan tanda %1 level Sokoban; berikan yang menyebut semuanya</translation>
    </message>
    <message>
        <source>the game&apos;s rules are not exactly Sokoban&apos;s</source>
        <translation>aturan permainan tidak persis sama dengan Sokoban</translation>
    </message>
    <message>
        <source>the goal is not Sokoban&apos;s, which is every box on any goal</source>
        <translation>syarat menangnya bukan milik Sokoban, yaitu setiap kotak di tujuan mana pun</translation>
    </message>
    <message>
        <source>%1, so no verdict would hold for it; the window and convert can still take its boards</source>
        <translation>%1, jadi tidak ada putusan yang berlaku; jendela dan convert tetap dapat mengambil papannya</translation>
    </message>
    <message>
        <source>%1; the boards were taken as plain Sokoban, so a verdict may not hold for the original</source>
        <translation>%1; papan diambil sebagai Sokoban biasa, jadi putusan mungkin tidak berlaku untuk aslinya</translation>
    </message>
    <message>
        <source>this Tiled map cannot be read: it must be orthogonal and finite, with whole layers in CSV or base64, and no zstd</source>
        <translation>peta Tiled ini tidak dapat dibaca: harus ortogonal dan terbatas, dengan lapisan utuh dalam CSV atau base64, tanpa zstd</translation>
    </message>
    <message>
        <source>box or player that starts on a goal</source>
        <translation>kotak atau pemain yang mulai di tujuan</translation>
    </message>
    <message>
        <source>the archive cannot be unpacked: %1</source>
        <translation>arsip tidak dapat dibuka: %1</translation>
    </message>
    <message>
        <source>the archive unpacks to more than the limit of %1 MiB or %2 files</source>
        <translation>isi arsip melebihi batas %1 MiB atau %2 berkas</translation>
    </message>
    <message>
        <source>no file in the archive has a level</source>
        <translation>tidak ada berkas dalam arsip yang berisi level</translation>
    </message>
    <message>
        <source>%1, in the archive: %2</source>
        <translation>%1, dalam arsip: %2</translation>
    </message>
    <message>
        <source>no levels were read from these files in the archive: %1</source>
        <translation>tidak ada level yang dibaca dari berkas ini dalam arsip: %1</translation>
    </message>
    <message>
        <source>the picture cannot be decoded: it is damaged, or no PNG, JPEG, GIF, WebP or BMP</source>
        <translation>gambar tidak dapat didekode: rusak, atau bukan PNG, JPEG, GIF, WebP, atau BMP</translation>
    </message>
    <message>
        <source>the picture can be read in several ways, or its tiles are too hard to tell apart; open it in the window to check and correct the reading</source>
        <translation>gambar dapat dibaca dengan beberapa cara, atau ubinnya sulit dibedakan; buka di jendela untuk memeriksa dan memperbaiki bacaannya</translation>
    </message>
    <message>
        <source>the looks of the tiles left a doubt, so the reading that can be solved was taken; check it against the picture</source>
        <translation>tampilan ubin meragukan, jadi diambil bacaan yang dapat dipecahkan; cocokkan dengan gambarnya</translation>
    </message>
    <message>
        <source>this looks like a Tiled map, but it is not valid JSON</source>
        <translation>ini tampak seperti peta Tiled, tetapi bukan JSON yang sah</translation>
    </message>
    <message>
        <source>Sokoban dialect</source>
        <translation>Dialek Sokoban</translation>
    </message>
    <message>
        <source>&apos;%1&apos; holds something that is not a pair of whole numbers</source>
        <translation>&apos;%1&apos; memuat sesuatu yang bukan pasangan bilangan bulat</translation>
    </message>
    <message>
        <source>Dead cell: from here this box can reach no goal.</source>
        <translation>Sel mati: dari sini kotak ini tak dapat mencapai sasaran.</translation>
    </message>
    <message>
        <source>Freeze: boxes and walls hold each other, so a box can never move again.</source>
        <translation>Beku: kotak dan dinding saling menahan, sehingga sebuah kotak tak dapat bergerak lagi.</translation>
    </message>
    <message>
        <source>Corral: these boxes fence off floor that the player needs, and cannot be opened up.</source>
        <translation>Kurungan: kotak-kotak ini memagari lantai yang dibutuhkan pemain dan tak dapat dibuka.</translation>
    </message>
    <message>
        <source>Too few goals: these boxes cannot each reach a goal of their own.</source>
        <translation>Sasaran kurang: kotak-kotak ini tak dapat mencapai sasaran masing-masing.</translation>
    </message>
    <message>
        <source>The way is hard to guess: what looks best seldom leads to a shortest solution.</source>
        <translation>Jalannya sulit ditebak: yang tampak terbaik jarang menuju solusi terpendek.</translation>
    </message>
    <message>
        <source>the box at %1 moves</source>
        <translation>kotak di %1 bergerak</translation>
    </message>
    <message>
        <source>the box at %1 ends on %2</source>
        <translation>kotak di %1 berakhir di %2</translation>
    </message>
    <message>
        <source>a box visits %1</source>
        <translation>sebuah kotak melewati %1</translation>
    </message>
    <message>
        <source>the player visits %1</source>
        <translation>pemain melewati %1</translation>
    </message>
    <message>
        <source>the goal at %1 is filled before the one at %2</source>
        <translation>sasaran di %1 terisi sebelum yang di %2</translation>
    </message>
    <message numerus="yes">
        <source>at least %n push(es)</source>
        <translation>
            <numerusform>setidaknya %n dorongan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>at least %n move(s)</source>
        <translation>
            <numerusform>setidaknya %n langkah</numerusform>
        </translation>
    </message>
    <message>
        <source>the modifier at %1 acts</source>
        <translation>pengubah di %1 bekerja</translation>
    </message>
    <message>
        <source>the atoms at %1 and %2 end up bonded</source>
        <translation>atom di %1 dan %2 akhirnya berikatan</translation>
    </message>
    <message>
        <source>this is no must; write one like &apos;box 2,3 moves&apos; or &apos;at least 12 pushes&apos;</source>
        <translation>ini bukan keharusan; tulis seperti &apos;box 2,3 moves&apos; atau &apos;at least 12 pushes&apos;</translation>
    </message>
    <message>
        <source>this must is for the other game</source>
        <translation>keharusan ini untuk permainan yang lain</translation>
    </message>
    <message>
        <source>there is no floor at %1</source>
        <translation>tidak ada lantai di %1</translation>
    </message>
    <message>
        <source>there is no goal at %1</source>
        <translation>tidak ada sasaran di %1</translation>
    </message>
    <message>
        <source>there is no atom at %1</source>
        <translation>tidak ada atom di %1</translation>
    </message>
    <message>
        <source>there is no modifier at %1</source>
        <translation>tidak ada pengubah di %1</translation>
    </message>
    <message>
        <source>it names %1 twice</source>
        <translation>%1 disebut dua kali</translation>
    </message>
    <message>
        <source>It cannot be played: %1.</source>
        <translation>Tidak dapat dimainkan: %1.</translation>
    </message>
    <message>
        <source>It cannot be solved.</source>
        <translation>Tidak dapat dipecahkan.</translation>
    </message>
    <message>
        <source>It cannot be solved by the guessed order of bonding.</source>
        <translation>Tidak dapat dipecahkan menurut dugaan urutan pengikatan.</translation>
    </message>
    <message>
        <source>No solution is known, and the search for one reached its limit.</source>
        <translation>Belum ada solusi, dan pencarian mencapai batasnya.</translation>
    </message>
    <message>
        <source>It is cooked: a solution avoids the must “%1”.</source>
        <translation>Dapat diakali: ada solusi yang menghindari keharusan “%1”.</translation>
    </message>
    <message>
        <source>The must “%1” is not proved: the search reached its limit.</source>
        <translation>Keharusan “%1” belum terbukti: pencarian mencapai batasnya.</translation>
    </message>
    <message>
        <source>The must “%1” does not fit: %2.</source>
        <translation>Keharusan “%1” tidak cocok: %2.</translation>
    </message>
    <message>
        <source>There is a shortcut: its length is %1, and the intended solution&apos;s is %2.</source>
        <translation>Ada jalan pintas: panjangnya %1, sedangkan solusi yang dimaksud %2.</translation>
    </message>
    <message>
        <source>Stored solution %1 does not solve it.</source>
        <translation>Solusi tersimpan %1 tidak memecahkannya.</translation>
    </message>
    <message>
        <source>Its solution rests on a contested bond, so the real game may differ.</source>
        <translation>Solusinya bergantung pada ikatan yang diperebutkan, jadi permainan aslinya bisa berbeda.</translation>
    </message>
    <message>
        <source>It is the same as level %1.</source>
        <translation>Sama dengan level %1.</translation>
    </message>
    <message>
        <source>It has no title.</source>
        <translation>Tidak memiliki judul.</translation>
    </message>
    <message>
        <source>The estimated difficulty jumps to %1, from at most %2 just before.</source>
        <translation>Perkiraan kesulitan melonjak ke %1, dari paling tinggi %2 sebelumnya.</translation>
    </message>
    <message>
        <source>%1 solved it. Attempts: %2</source>
        <translation>%1 memecahkannya. Percobaan: %2</translation>
    </message>
    <message>
        <source>%1 solved it with help. Attempts: %2</source>
        <translation>%1 memecahkannya dengan bantuan. Percobaan: %2</translation>
    </message>
    <message>
        <source>%1 gave up at move %2. Attempts: %3</source>
        <translation>%1 menyerah pada langkah %2. Percobaan: %3</translation>
    </message>
    <message>
        <source>%1 cooked it, avoiding the must “%2”.</source>
        <translation>%1 mengakalinya, menghindari keharusan “%2”.</translation>
    </message>
    <message>
        <source>%1 found a shortcut: its length is %2, and your solution&apos;s is %3.</source>
        <translation>%1 menemukan jalan pintas: panjangnya %2, sedangkan solusi Anda %3.</translation>
    </message>
    <message>
        <source>The moves of %1 no longer fit the board.</source>
        <translation>Langkah %1 tidak lagi cocok dengan papan.</translation>
    </message>
    <message>
        <source>“%1” is no run. Write ALGORITHM[:HEURISTIC] and any options, as in astar:manhattan weight=2.</source>
        <translation>“%1” bukan sebuah percobaan. Tulis ALGORITME[:HEURISTIK] dan opsinya, seperti astar:manhattan weight=2.</translation>
    </message>
    <message>
        <source>A run has no option “%1”. It has %2.</source>
        <translation>Percobaan tidak memiliki opsi “%1”. Yang ada: %2.</translation>
    </message>
    <message>
        <source>%1 takes %2, not “%3”.</source>
        <translation>%1 menerima %2, bukan “%3”.</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>bilangan bulat dari %1 sampai %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>bilangan dari %1 sampai %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 atau %2</translation>
    </message>
    <message>
        <source>%1 makes no use of %2.</source>
        <translation>%1 tidak memakai %2.</translation>
    </message>
    <message>
        <source>That makes more than %1 runs.</source>
        <translation>Itu menghasilkan lebih dari %1 percobaan.</translation>
    </message>
    <message>
        <source>The file is no experiment of Sokosmith, or is not valid JSON.</source>
        <translation>Berkas ini bukan eksperimen Sokosmith, atau bukan JSON yang sah.</translation>
    </message>
    <message>
        <source>The experiment is from a later version of Sokosmith.</source>
        <translation>Eksperimen ini berasal dari versi Sokosmith yang lebih baru.</translation>
    </message>
    <message>
        <source>The experiment&apos;s “%1” is unknown, or has a value that it cannot have.</source>
        <translation>“%1” pada eksperimen tidak dikenal, atau nilainya tidak sah.</translation>
    </message>
    <message>
        <source>%1 has no folders in it. Give each submission a folder of its own.</source>
        <translation>%1 tidak berisi folder. Beri tiap kiriman foldernya sendiri.</translation>
    </message>
    <message>
        <source>Sokosmith %1, %2. For each level: %3.</source>
        <translation>Sokosmith %1, %2. Untuk tiap level: %3.</translation>
    </message>
    <message>
        <source>%1 Unless a run says otherwise: %2.</source>
        <translation>%1 Kecuali percobaan menyebut lain: %2.</translation>
    </message>
    <message>
        <source>The program&apos;s answer was not understood as moves: “%1”.</source>
        <translation>Jawaban program tidak dipahami sebagai langkah: “%1”.</translation>
    </message>
    <message>
        <source>The program used more than %1 MiB, and was ended.</source>
        <translation>Program memakai lebih dari %1 MiB dan dihentikan.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, but it can be solved.</source>
        <translation>Program menyebut level ini mustahil, padahal dapat dipecahkan.</translation>
    </message>
    <message>
        <source>The program says that the level is impossible, which was not decided in time.</source>
        <translation>Program menyebut level ini mustahil, dan itu tak terputuskan tepat waktu.</translation>
    </message>
    <message>
        <source>The moves solve the level, but cost %1 and not %2, as the program says.</source>
        <translation>Langkahnya memecahkan level, tetapi biayanya %1, bukan %2 seperti kata program.</translation>
    </message>
    <message>
        <source>This level cannot be handed over as %1.</source>
        <translation>Level ini tidak dapat diserahkan sebagai %1.</translation>
    </message>
    <message>
        <source>The program gave no answer in %1 ms. It must print a line for each board, and flush it.</source>
        <translation>Program tidak menjawab dalam %1 md. Ia harus mencetak satu baris per papan dan mengosongkan bufernya.</translation>
    </message>
    <message>
        <source>The program answered “%1”, where one number from 0 up belongs.</source>
        <translation>Program menjawab “%1”, padahal seharusnya satu bilangan mulai dari 0.</translation>
    </message>
    <message>
        <source>The heuristic failed on this board:
%1%2</source>
        <translation>Heuristik gagal pada papan ini:
%1%2</translation>
    </message>
    <message>
        <source>The range of lengths must start at 1 or more, and not end before it starts.</source>
        <translation>Rentang panjang harus dimulai dari 1 atau lebih, dan tidak berakhir sebelum awalnya.</translation>
    </message>
    <message>
        <source>The shard&apos;s number must be from 1 to the number of shards.</source>
        <translation>Nomor bagian harus antara 1 dan jumlah bagian.</translation>
    </message>
    <message>
        <source>There are no more such levels: every one was tried.</source>
        <translation>Tidak ada lagi level seperti itu: semuanya sudah dicoba.</translation>
    </message>
    <message>
        <source>%1 attempts in a row gave no new level, though there may be more. Try another size or length.</source>
        <translation>%1 percobaan berturut-turut tidak memberi level baru, meski mungkin masih ada. Coba ukuran atau panjang lain.</translation>
    </message>
    <message>
        <source>%1 (Whether a move was fatal could not be found within the limits.)</source>
        <translation>%1 (Apakah ada langkah fatal tidak dapat diketahui dalam batas.)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AdviceText</name>
    <message>
        <source>1 push</source>
        <translation>1 dorongan</translation>
    </message>
    <message>
        <source>1 move</source>
        <translation>1 langkah</translation>
    </message>
    <message>
        <source>The level is not valid yet. See its problems.</source>
        <translation>Level belum sah. Lihat masalahnya.</translation>
    </message>
    <message>
        <source>The level cannot be solved.</source>
        <translation>Level ini tidak dapat dipecahkan.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Dibatalkan.</translation>
    </message>
    <message>
        <source>Unknown: the search reached its limit.</source>
        <translation>Tidak diketahui: pencarian mencapai batasnya.</translation>
    </message>
    <message>
        <source>The level can be solved.</source>
        <translation>Level ini dapat dipecahkan.</translation>
    </message>
    <message>
        <source>Whether fewer would do is unknown.</source>
        <translation>Tidak diketahui apakah jumlah yang lebih sedikit sudah cukup.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>tidak diketahui</translation>
    </message>
    <message>
        <source>Fewest pushes: %1</source>
        <translation>Dorongan tersedikit: %1</translation>
    </message>
    <message>
        <source>Fewest moves: %1</source>
        <translation>Langkah tersedikit: %1</translation>
    </message>
    <message>
        <source>Solution found: %1</source>
        <translation>Solusi ditemukan: %1</translation>
    </message>
    <message>
        <source>Box changes: %1</source>
        <translation>Pergantian kotak: %1</translation>
    </message>
    <message>
        <source>Moves that change a bond: %1</source>
        <translation>Langkah yang mengubah ikatan: %1</translation>
    </message>
    <message>
        <source>Fatal first pushes: %1 of %2</source>
        <translation>Dorongan pertama yang fatal: %1 dari %2</translation>
    </message>
    <message>
        <source>Fatal first moves: %1 of %2</source>
        <translation>Langkah pertama yang fatal: %1 dari %2</translation>
    </message>
    <message>
        <source>First steps left unknown: %1</source>
        <translation>Langkah pertama yang belum diketahui: %1</translation>
    </message>
    <message>
        <source>Shortest solutions: at least %1</source>
        <translation>Solusi terpendek: sedikitnya %1</translation>
    </message>
    <message>
        <source>Shortest solutions: %1</source>
        <translation>Solusi terpendek: %1</translation>
    </message>
    <message>
        <source>There is a shortcut: the stored solution takes %1.</source>
        <translation>Ada jalan pintas: solusi tersimpan memerlukan %1.</translation>
    </message>
    <message>
        <source>The stored solution is the only shortest one.</source>
        <translation>Solusi tersimpan adalah satu-satunya yang terpendek.</translation>
    </message>
    <message>
        <source>The stored solution is one of several shortest ones.</source>
        <translation>Solusi tersimpan adalah salah satu dari beberapa yang terpendek.</translation>
    </message>
    <message>
        <source>Positions searched: %1</source>
        <translation>Posisi yang ditelusuri: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>unsolvable</source>
        <translation>tak terpecahkan</translation>
    </message>
    <message>
        <source>the same length</source>
        <translation>panjangnya sama</translation>
    </message>
    <message>
        <source>longer by %1</source>
        <translation>lebih panjang %1</translation>
    </message>
    <message>
        <source>shorter by %1</source>
        <translation>lebih pendek %1</translation>
    </message>
    <message>
        <source>solvable in %1</source>
        <translation>bisa dalam %1</translation>
    </message>
    <message>
        <source>Shortest solution then: %1</source>
        <translation>Solusi terpendek menjadi: %1</translation>
    </message>
    <message>
        <source>Shortest solution then: at most %1</source>
        <translation>Solusi terpendek menjadi: paling banyak %1</translation>
    </message>
    <message>
        <source>At 50, about half of those who try give up.</source>
        <translation>Pada 50, sekitar separuh yang mencoba menyerah.</translation>
    </message>
    <message>
        <source>The estimate is unfitted: there is no data on players of this game.</source>
        <translation>Perkiraan ini belum dikalibrasi: tidak ada data pemain permainan ini.</translation>
    </message>
    <message numerus="yes">
        <source>%n pushes</source>
        <translation>
            <numerusform>%n dorongan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n moves</source>
        <translation>
            <numerusform>%n langkah</numerusform>
        </translation>
    </message>
    <message>
        <source>unsolvable by the guessed order of bonding</source>
        <translation>tak terpecahkan menurut dugaan urutan pengikatan</translation>
    </message>
    <message>
        <source>solvable in at most %1</source>
        <translation>terpecahkan dalam paling banyak %1</translation>
    </message>
    <message>
        <source>This Box Moves</source>
        <translation>Kotak Ini Bergerak</translation>
    </message>
    <message>
        <source>This Box Ends on That Goal</source>
        <translation>Kotak Ini Berakhir di Sasaran Itu</translation>
    </message>
    <message>
        <source>A Box Visits This Cell</source>
        <translation>Sebuah Kotak Melewati Sel Ini</translation>
    </message>
    <message>
        <source>The Player Visits This Cell</source>
        <translation>Pemain Melewati Sel Ini</translation>
    </message>
    <message>
        <source>This Goal Is Filled Before That One</source>
        <translation>Sasaran Ini Terisi Sebelum yang Itu</translation>
    </message>
    <message>
        <source>At Least So Many Pushes…</source>
        <translation>Setidaknya Sekian Dorongan…</translation>
    </message>
    <message>
        <source>At Least So Many Moves…</source>
        <translation>Setidaknya Sekian Langkah…</translation>
    </message>
    <message>
        <source>This Modifier Acts</source>
        <translation>Pengubah Ini Bekerja</translation>
    </message>
    <message>
        <source>These Two Atoms Bond</source>
        <translation>Kedua Atom Ini Berikatan</translation>
    </message>
    <message>
        <source>Click the cell.</source>
        <translation>Klik selnya.</translation>
    </message>
    <message>
        <source>Click the box.</source>
        <translation>Klik kotaknya.</translation>
    </message>
    <message>
        <source>Click its goal.</source>
        <translation>Klik sasarannya.</translation>
    </message>
    <message>
        <source>Click the goal that is filled first.</source>
        <translation>Klik sasaran yang terisi lebih dahulu.</translation>
    </message>
    <message>
        <source>Click the goal that is filled later.</source>
        <translation>Klik sasaran yang terisi kemudian.</translation>
    </message>
    <message>
        <source>Click one atom.</source>
        <translation>Klik satu atom.</translation>
    </message>
    <message>
        <source>Click the other atom.</source>
        <translation>Klik atom yang lain.</translation>
    </message>
    <message>
        <source>Click the modifier.</source>
        <translation>Klik pengubahnya.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Memeriksa…</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Tidak diketahui</translation>
    </message>
    <message>
        <source>Holds, by the guessed order of bonding</source>
        <translation>Berlaku, menurut urutan ikatan yang diduga</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Berlaku</translation>
    </message>
    <message>
        <source>Cooked, by a contested bond</source>
        <translation>Dapat diakali, lewat ikatan diperebutkan</translation>
    </message>
    <message>
        <source>Cooked: a solution avoids it</source>
        <translation>Dapat diakali: ada solusi yang menghindarinya</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AnswerView</name>
    <message>
        <source>Findings</source>
        <translation>Temuan</translation>
    </message>
    <message>
        <source>Put this answer away</source>
        <translation>Tutup jawaban ini</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPage</name>
    <message>
        <source>The whole state space. Positions: %1, of which %2 can be solved.</source>
        <translation>Seluruh ruang keadaan. Posisi: %1, %2 di antaranya dapat dipecahkan.</translation>
    </message>
    <message>
        <source>A part of the state space. Positions: %1, of which %2 have a known cost.</source>
        <translation>Sebagian ruang keadaan. Posisi: %1, %2 di antaranya diketahui biayanya.</translation>
    </message>
    <message>
        <source>True cost: %1.</source>
        <translation>Biaya sebenarnya: %1.</translation>
    </message>
    <message>
        <source>Admissible on this level: it never overestimates.</source>
        <translation>Admisibel pada level ini: tidak pernah menaksir terlalu tinggi.</translation>
    </message>
    <message>
        <source>No overestimate was found, which proves nothing.</source>
        <translation>Tidak ditemukan taksiran berlebih, tetapi itu bukan bukti.</translation>
    </message>
    <message>
        <source>Not consistent: a step that costs %1 takes the estimate from %2 to %3.</source>
        <translation>Tidak konsisten: satu tahap berbiaya %1 mengubah perkiraan dari %2 menjadi %3.</translation>
    </message>
    <message>
        <source>No inconsistent step was found, which proves nothing.</source>
        <translation>Tidak ditemukan tahap yang tidak konsisten, tetapi itu bukan bukti.</translation>
    </message>
    <message>
        <source>Consistent on this level: no step lowers it by more than it costs.</source>
        <translation>Konsisten pada level ini: tidak ada tahap yang menurunkannya melebihi biayanya.</translation>
    </message>
    <message>
        <source>Not consistent, since it overestimates.</source>
        <translation>Tidak konsisten, karena menaksir terlalu tinggi.</translation>
    </message>
    <message>
        <source>&amp;Audit</source>
        <translation>&amp;Audit</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Hentikan</translation>
    </message>
    <message>
        <source>&amp;Open as a Level</source>
        <translation>&amp;Buka sebagai Level</translation>
    </message>
    <message>
        <source>Judge by the positions so far</source>
        <translation>Nilai berdasarkan posisi sejauh ini</translation>
    </message>
    <message>
        <source>Choose an algorithm that uses a heuristic, such as astar.</source>
        <translation>Pilih algoritme yang memakai heuristik, misalnya astar.</translation>
    </message>
    <message>
        <source>Audit works out the true cost of every position, and compares the heuristic with it.</source>
        <translation>Audit menghitung biaya sebenarnya tiap posisi, lalu membandingkan heuristik dengannya.</translation>
    </message>
    <message>
        <source>Exploring the state space…</source>
        <translation>Menjelajahi ruang keadaan…</translation>
    </message>
    <message>
        <source>Counterexample</source>
        <translation>Contoh penyangkal</translation>
    </message>
    <message>
        <source>The estimates come to %1% of it.</source>
        <translation>Perkiraannya mencapai %1% dari itu.</translation>
    </message>
    <message>
        <source>Not admissible: one estimate is %1 where the true cost is %2.</source>
        <translation>Tidak admisibel: satu perkiraan %1 padahal biaya sebenarnya %2.</translation>
    </message>
    <message>
        <source>Positions with the estimate %1 and the true cost %2: %3. This is one.</source>
        <translation>Posisi dengan perkiraan %1 dan biaya sebenarnya %2: %3. Ini salah satunya.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::AuditPlot</name>
    <message>
        <source>True cost</source>
        <translation>Biaya sebenarnya</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Perkiraan</translation>
    </message>
    <message>
        <source>Estimate against true cost. A larger dot stands for more positions, and one above the line is an overestimate. Click a dot to see one</source>
        <translation>Perkiraan terhadap biaya sebenarnya. Titik lebih besar berarti lebih banyak posisi, dan yang di atas garis berlebihan. Klik titik untuk melihat satu</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoardView</name>
    <message>
        <source>Board</source>
        <translation>Papan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BoundsView</name>
    <message>
        <source>%1 needed</source>
        <translation>butuh %1</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>ditemukan %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::BreakpointBar</name>
    <message>
        <source>The end</source>
        <translation>Akhir</translation>
    </message>
    <message>
        <source>A step</source>
        <translation>Suatu tahap</translation>
    </message>
    <message>
        <source>A depth</source>
        <translation>Suatu kedalaman</translation>
    </message>
    <message>
        <source>A new bound</source>
        <translation>Batas baru</translation>
    </message>
    <message>
        <source>A pruned child</source>
        <translation>Anak yang dipangkas</translation>
    </message>
    <message>
        <source>The board&apos;s position</source>
        <translation>Posisi di papan</translation>
    </message>
    <message>
        <source>Where playing stops. For a position, play the level up to it in the main window</source>
        <translation>Tempat pemutaran berhenti. Untuk suatu posisi, mainkan level sampai ke sana di jendela utama</translation>
    </message>
    <message>
        <source>The step or the depth</source>
        <translation>Tahap atau kedalaman</translation>
    </message>
    <message>
        <source>S&amp;kip to It</source>
        <translation>&amp;Lompat ke Sana</translation>
    </message>
    <message>
        <source>&amp;Stop at:</source>
        <translation>Be&amp;rhenti di:</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CollectionAnalysis</name>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>&amp;Urutkan menurut Kesulitan</translation>
    </message>
    <message>
        <source>Order the collection by each level&apos;s estimated difficulty</source>
        <translation>Urutkan koleksi menurut taksiran kesulitan tiap level</translation>
    </message>
    <message>
        <source>Find levels that are the same, in all open collections</source>
        <translation>Cari level yang sama di semua koleksi yang terbuka</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Urutkan level</translation>
    </message>
    <message>
        <source>Estimating each level&apos;s difficulty…</source>
        <translation>Menaksir kesulitan tiap level…</translation>
    </message>
    <message>
        <source>Sorted by estimated difficulty. Levels with no estimate come last.</source>
        <translation>Diurutkan menurut taksiran kesulitan. Level tanpa taksiran ada di akhir.</translation>
    </message>
    <message>
        <source>Comparing levels…</source>
        <translation>Membandingkan level…</translation>
    </message>
    <message>
        <source>Group %1: %2 in %3</source>
        <translation>Kelompok %1: %2 dalam %3</translation>
    </message>
    <message>
        <source>No two levels in the open collections are the same.</source>
        <translation>Tidak ada dua level yang sama dalam koleksi yang terbuka.</translation>
    </message>
    <message>
        <source>The levels of a group are the same, up to rotation, mirroring, ornament and where the player starts.</source>
        <translation>Level dalam satu kelompok sama, kecuali putaran, cerminan, hiasan, dan tempat awal pemain.</translation>
    </message>
    <message>
        <source>Find Dupl&amp;icates</source>
        <translation>Cari Dupl&amp;ikat</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Dibatalkan.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CompareWindow</name>
    <message>
        <source>Compare</source>
        <translation>Bandingkan</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Replays</source>
        <translation>Pemutaran</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Jalankan</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Batal</translation>
    </message>
    <message>
        <source>Stop, and keep the results so far</source>
        <translation>Berhenti, dan simpan hasil sejauh ini</translation>
    </message>
    <message>
        <source>&amp;Open Results…</source>
        <translation>Buka &amp;Hasil…</translation>
    </message>
    <message>
        <source>Show result files as a table</source>
        <translation>Tampilkan berkas hasil sebagai tabel</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Ekspor</translation>
    </message>
    <message>
        <source>Save the table or the chart</source>
        <translation>Simpan tabel atau grafik</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Stop and close</source>
        <translation>Berhenti dan tutup</translation>
    </message>
    <message>
        <source>Table as %1…</source>
        <translation>Tabel sebagai %1…</translation>
    </message>
    <message>
        <source>Chart as %1…</source>
        <translation>Grafik sebagai %1…</translation>
    </message>
    <message>
        <source>There is no level to compare on.</source>
        <translation>Tidak ada level untuk perbandingan.</translation>
    </message>
    <message>
        <source>Open Results</source>
        <translation>Buka Hasil</translation>
    </message>
    <message>
        <source>Result files (*.jsonl);;All files (*)</source>
        <translation>Berkas hasil (*.jsonl);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>perbandingan</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Diekspor ke %1</translation>
    </message>
    <message>
        <source>C&amp;ompare…</source>
        <translation>Ba&amp;ndingkan…</translation>
    </message>
    <message>
        <source>Race algorithms against each other</source>
        <translation>Adu algoritme satu sama lain</translation>
    </message>
    <message>
        <source>Open &amp;Results…</source>
        <translation>Buka &amp;Hasil…</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Report as HTML…</source>
        <translation>Laporan sebagai HTML…</translation>
    </message>
    <message>
        <source>Results for boards that have changed since: %1</source>
        <translation>Hasil untuk papan yang sudah berubah: %1</translation>
    </message>
    <message>
        <source>Results of an older release, which name no board: %1</source>
        <translation>Hasil dari rilis lama, yang tidak menyebut papan: %1</translation>
    </message>
    <message>
        <source>The table has results that are not exported.</source>
        <translation>Tabel berisi hasil yang belum diekspor.</translation>
    </message>
    <message>
        <source>Add to Them</source>
        <translation>Tambahkan</translation>
    </message>
    <message>
        <source>Discard Them</source>
        <translation>Buang</translation>
    </message>
    <message>
        <source>Choose levels and runs, or open an experiment, then Run.</source>
        <translation>Pilih level dan percobaan, atau buka eksperimen, lalu jalankan.</translation>
    </message>
    <message>
        <source>By Level</source>
        <translation>Per Level</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Kemajuan</translation>
    </message>
    <message>
        <source>Give each level to each run, one search to a core</source>
        <translation>Berikan tiap level ke tiap percobaan, satu pencarian per inti</translation>
    </message>
    <message>
        <source>A Folder for the Marks</source>
        <translation>Folder untuk Nilai</translation>
    </message>
    <message>
        <source>Gradebook and Pages…</source>
        <translation>Buku Nilai dan Halaman…</translation>
    </message>
    <message>
        <source>The Measure by Level as %1…</source>
        <translation>Ukuran per Level sebagai %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Comparison</name>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>Berjalan: %1</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Dorongan</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Diperluas</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Dibangkitkan</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memori</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Biaya</translation>
    </message>
    <message>
        <source>%1 (contested)</source>
        <translation>%1 (diperebutkan)</translation>
    </message>
    <message>
        <source>Too long by %1</source>
        <translation>Kelebihan %1</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Percobaan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonChart</name>
    <message>
        <source>Levels decided</source>
        <translation>Level yang diputuskan</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Simpul diperluas</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Batas tercapai</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Detik</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ComparisonSetup</name>
    <message>
        <source>The current level</source>
        <translation>Level saat ini</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Semua level</translation>
    </message>
    <message>
        <source>A range of levels</source>
        <translation>Rentang level</translation>
    </message>
    <message>
        <source>The first level</source>
        <translation>Level pertama</translation>
    </message>
    <message>
        <source>The last level</source>
        <translation>Level terakhir</translation>
    </message>
    <message>
        <source>&amp;Levels</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>The experiment&apos;s levels</source>
        <translation>Level eksperimen</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>Eksperime&amp;n</translation>
    </message>
    <message>
        <source>Open Experiment</source>
        <translation>Buka Eksperimen</translation>
    </message>
    <message>
        <source>Experiments (*.json);;All files (*)</source>
        <translation>Eksperimen (*.json);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Buka…</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>eksperimen</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Simpan…</translation>
    </message>
    <message>
        <source>This experiment runs these commands, which can do all that you can:</source>
        <translation>Eksperimen ini menjalankan perintah berikut, yang dapat melakukan semua yang Anda bisa:</translation>
    </message>
    <message>
        <source>I Trust Them</source>
        <translation>Saya Percaya</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Diekspor ke %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::CountersView</name>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Expanded</source>
        <translation>Diperluas</translation>
    </message>
    <message>
        <source>Generated</source>
        <translation>Dibangkitkan</translation>
    </message>
    <message>
        <source>Nodes a second</source>
        <translation>Simpul per detik</translation>
    </message>
    <message>
        <source>Frontier</source>
        <translation>Perbatasan</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Kedalaman</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memori</translation>
    </message>
    <message>
        <source>Pruned: %1</source>
        <translation>Dipangkas: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DesignPanel</name>
    <message>
        <source>Design</source>
        <translation>Desain</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::DifficultyCurve</name>
    <message>
        <source>Estimated difficulty</source>
        <translation>Perkiraan kesulitan</translation>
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
        <translation>Tanpa Judul</translation>
    </message>
    <message>
        <source>Change Title</source>
        <translation>Ubah Judul</translation>
    </message>
    <message>
        <source>Change Notes</source>
        <translation>Ubah Catatan</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Hapus Level</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Pindahkan Level</translation>
    </message>
    <message>
        <source>Drop Levels</source>
        <translation>Jatuhkan Level</translation>
    </message>
    <message>
        <source>Add solutions</source>
        <translation>Tambah solusi</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Editor</name>
    <message>
        <source>Erase</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>A board has at most %1 rows and %1 columns.</source>
        <translation>Papan paling banyak %1 baris dan %1 kolom.</translation>
    </message>
    <message>
        <source>This collection is read-only. Save a copy to edit it.</source>
        <translation>Koleksi ini hanya baca. Simpan salinannya untuk menyunting.</translation>
    </message>
    <message>
        <source>Move with the arrow keys; Space finishes and Esc cancels.</source>
        <translation>Gerakkan dengan tombol panah; Spasi menyelesaikan dan Esc membatalkan.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ElementDialog</name>
    <message>
        <source>New Element</source>
        <translation>Unsur Baru</translation>
    </message>
    <message>
        <source>One or two letters</source>
        <translation>Satu atau dua huruf</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Lambang</translation>
    </message>
    <message>
        <source>Electrons</source>
        <translation>Elektron</translation>
    </message>
    <message>
        <source>That symbol is in use.</source>
        <translation>Lambang itu sudah dipakai.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::ExportDialog</name>
    <message>
        <source>Preview</source>
        <translation>Pratinjau</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Salin</translation>
    </message>
    <message>
        <source>Copy to the clipboard</source>
        <translation>Salin ke papan klip</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Simpan…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Diekspor ke %1</translation>
    </message>
    <message>
        <source>&amp;Levels…</source>
        <translation>&amp;Level…</translation>
    </message>
    <message>
        <source>Write this level or all of them in any format</source>
        <translation>Tulis level ini atau semuanya dalam format apa pun</translation>
    </message>
    <message>
        <source>Export Levels</source>
        <translation>Ekspor Level</translation>
    </message>
    <message>
        <source>&amp;Solutions…</source>
        <translation>&amp;Solusi…</translation>
    </message>
    <message>
        <source>Write or copy solutions in any notation</source>
        <translation>Tulis atau salin solusi dalam notasi apa pun</translation>
    </message>
    <message>
        <source>Export Solutions</source>
        <translation>Ekspor Solusi</translation>
    </message>
    <message>
        <source>&amp;Picture…</source>
        <translation>&amp;Gambar…</translation>
    </message>
    <message>
        <source>Save this level as PNG, SVG or PDF</source>
        <translation>Simpan level ini sebagai PNG, SVG, atau PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Ekspor Gambar</translation>
    </message>
    <message>
        <source>Printable S&amp;heet…</source>
        <translation>Lembar &amp;Cetak…</translation>
    </message>
    <message>
        <source>Lay out the whole collection on the pages of a PDF</source>
        <translation>Tata seluruh koleksi pada halaman PDF</translation>
    </message>
    <message>
        <source>Export Printable Sheet</source>
        <translation>Ekspor Lembar Cetak</translation>
    </message>
    <message>
        <source>The solution&apos;s path</source>
        <translation>Jalur solusi</translation>
    </message>
    <message>
        <source>Taboo cells: dead</source>
        <translation>Sel tabu: mati</translation>
    </message>
    <message>
        <source>Taboo cells: corners</source>
        <translation>Sel tabu: sudut</translation>
    </message>
    <message>
        <source>Access area</source>
        <translation>Area jangkauan</translation>
    </message>
    <message>
        <source>Push distance</source>
        <translation>Jarak dorong</translation>
    </message>
    <message>
        <source>Stuck pieces</source>
        <translation>Bidak yang macet</translation>
    </message>
    <message>
        <source>Format:</source>
        <translation>Format:</translation>
    </message>
    <message>
        <source>Cell size:</source>
        <translation>Ukuran sel:</translation>
    </message>
    <message>
        <source>Title and author</source>
        <translation>Judul dan pembuat</translation>
    </message>
    <message>
        <source>Dark colours</source>
        <translation>Warna gelap</translation>
    </message>
    <message>
        <source>Size: %1 × %2</source>
        <translation>Ukuran: %1 × %2</translation>
    </message>
    <message>
        <source>There is no working solution yet.</source>
        <translation>Belum ada solusi yang sah.</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>Kertas:</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>Letter AS</translation>
    </message>
    <message>
        <source>Columns:</source>
        <translation>Kolom:</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Halaman: %1</translation>
    </message>
    <message>
        <source>Levels:</source>
        <translation>Level:</translation>
    </message>
    <message>
        <source>This level</source>
        <translation>Level ini</translation>
    </message>
    <message>
        <source>All levels</source>
        <translation>Semua level</translation>
    </message>
    <message>
        <source>With solutions</source>
        <translation>Dengan solusi</translation>
    </message>
    <message>
        <source>Run-length encoded</source>
        <translation>Pengodean run-length</translation>
    </message>
    <message>
        <source>This format cannot hold everything:</source>
        <translation>Format ini tidak dapat memuat semuanya:</translation>
    </message>
    <message>
        <source>Notation:</source>
        <translation>Notasi:</translation>
    </message>
    <message>
        <source>LURD letters</source>
        <translation>Huruf LURD</translation>
    </message>
    <message>
        <source>Actions in words</source>
        <translation>Aksi dalam kata</translation>
    </message>
    <message>
        <source>Macro: each push</source>
        <translation>Makro: tiap dorongan</translation>
    </message>
    <message>
        <source>Broken or unfinished, and left out: %1</source>
        <translation>Rusak atau belum selesai, dan dilewati: %1</translation>
    </message>
    <message>
        <source>&amp;Animation or Storyboard…</source>
        <translation>&amp;Animasi atau Papan Cerita…</translation>
    </message>
    <message>
        <source>Show this level&apos;s solution as a GIF, or in a row of pictures</source>
        <translation>Tampilkan solusi level ini sebagai GIF, atau deretan gambar</translation>
    </message>
    <message>
        <source>Export Animation or Storyboard</source>
        <translation>Ekspor Animasi atau Papan Cerita</translation>
    </message>
    <message>
        <source>Playable &amp;Web Page…</source>
        <translation>Halaman &amp;Web yang Dapat Dimainkan…</translation>
    </message>
    <message>
        <source>One file that plays these levels in any browser, to send to a friend</source>
        <translation>Satu berkas untuk memainkan level ini di peramban apa pun, untuk dikirim ke teman</translation>
    </message>
    <message>
        <source>Export Playable Web Page</source>
        <translation>Ekspor Halaman Web yang Dapat Dimainkan</translation>
    </message>
    <message>
        <source>Storyboard as %1</source>
        <translation>Papan cerita sebagai %1</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>GIF animasi</translation>
    </message>
    <message>
        <source>An animation has at most %1 moves. Optimize the solution first.</source>
        <translation>Animasi memuat paling banyak %1 langkah. Optimalkan solusinya dahulu.</translation>
    </message>
    <message>
        <source>Moves: %1</source>
        <translation>Langkah: %1</translation>
    </message>
    <message>
        <source>Levels left out, since they cannot be played: %1</source>
        <translation>Level yang dilewatkan karena tidak dapat dimainkan: %1</translation>
    </message>
    <message>
        <source>With the skin</source>
        <translation>Dengan kulit</translation>
    </message>
    <message>
        <source>%1 is saved beside it.</source>
        <translation>%1 disimpan di sebelahnya.</translation>
    </message>
    <message>
        <source>%1 is the collection&apos;s own file. Choose another, so that nothing is lost.</source>
        <translation>%1 adalah berkas koleksi itu sendiri. Pilih yang lain agar tak ada yang hilang.</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Level yang dipilih</translation>
    </message>
    <message>
        <source>With drafts</source>
        <translation>Dengan draf</translation>
    </message>
    <message>
        <source>With private notes</source>
        <translation>Dengan catatan pribadi</translation>
    </message>
    <message>
        <source>With musts and ideas</source>
        <translation>Dengan keharusan dan gagasan</translation>
    </message>
    <message>
        <source>With e-mail addresses</source>
        <translation>Dengan alamat surel</translation>
    </message>
    <message>
        <source>Drafts left out: %1</source>
        <translation>Draf yang tidak disertakan: %1</translation>
    </message>
    <message>
        <source>Hints and solutions on request</source>
        <translation>Petunjuk dan solusi bila diminta</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Files</name>
    <message>
        <source>Could not open %1.
%2</source>
        <translation>Tidak dapat membuka %1.
%2</translation>
    </message>
    <message>
        <source>Levels (%1);;All files (*)</source>
        <translation>Level (%1);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Buka</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Muat Ulang</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>Program lain telah mengubah %1 sejak dibuka.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Simpan Sebagai…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Timpa</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Simpan Sebagai</translation>
    </message>
    <message>
        <source>The format of %1 cannot hold everything:
%2</source>
        <translation>Format %1 tidak dapat memuat semuanya:
%2</translation>
    </message>
    <message>
        <source>Save as .bond…</source>
        <translation>Simpan sebagai .bond…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Tetap Simpan</translation>
    </message>
    <message>
        <source>Nothing was saved, and the old file is as it was.
%1</source>
        <translation>Tidak ada yang disimpan, dan berkas lama tetap utuh.
%1</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 disimpan.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Simpan perubahan pada %1?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Buang</translation>
    </message>
    <message>
        <source>Choose Encoding…</source>
        <translation>Pilih Pengodean…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Pengodean</translation>
    </message>
    <message>
        <source>Read the file again in this encoding. Saving always writes UTF-8.</source>
        <translation>Baca ulang berkas dengan pengodean ini. Penyimpanan selalu memakai UTF-8.</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Memori habis</translation>
    </message>
    <message>
        <source>Save a Copy…</source>
        <translation>Simpan Salinan…</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n game(s) in progress, which will be lost unless saved with it.</source>
        <translation>
            <numerusform>%1 memiliki %n permainan yang belum selesai, yang akan hilang jika tidak ikut disimpan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Save with Games</source>
        <translation>Simpan dengan Permainan</translation>
    </message>
    <message>
        <source>Save Games</source>
        <translation>Simpan Permainan</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Permainan tersimpan</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 hanya baca.</translation>
    </message>
    <message>
        <source>%1-copy</source>
        <translation>%1-salinan</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Teks polos</translation>
    </message>
    <message>
        <source>No longer there: %1</source>
        <translation>Sudah tidak ada: %1</translation>
    </message>
    <message>
        <source>The letters of %1 may have been misread, and saving over it would garble them. Do its titles and notes look right?</source>
        <translation>Huruf dalam %1 mungkin salah dibaca, dan menimpanya akan merusaknya. Apakah judul dan catatannya tampak benar?</translation>
    </message>
    <message>
        <source>They Look Right</source>
        <translation>Tampak Benar</translation>
    </message>
    <message>
        <source>Saved %1 as UTF-8. Its old bytes are kept in %2.</source>
        <translation>%1 disimpan sebagai UTF-8. Bita lamanya disimpan di %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>Temuan</translation>
    </message>
    <message>
        <source>Levels checked so far: %1 of %2</source>
        <translation>Level yang sudah diperiksa: %1 dari %2</translation>
    </message>
    <message>
        <source>The check found nothing.</source>
        <translation>Pemeriksaan tidak menemukan apa pun.</translation>
    </message>
    <message>
        <source>Findings: %1. Click one to go there.</source>
        <translation>Temuan: %1. Klik untuk menuju ke sana.</translation>
    </message>
    <message>
        <source>Paste the results that your testers copy from the web page.</source>
        <translation>Tempel hasil yang disalin penguji dari halaman web.</translation>
    </message>
    <message>
        <source>Testers: %1. Click a line to see the moves.</source>
        <translation>Penguji: %1. Klik baris untuk melihat langkahnya.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::FormulaEdit</name>
    <message>
        <source>At character %1: %2.</source>
        <translation>Pada karakter %1: %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Gallery</name>
    <message>
        <source>Generated levels</source>
        <translation>Level yang dibuat</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::GeneratorPanel</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>&amp;Buat Level…</translation>
    </message>
    <message>
        <source>Make new levels, each with its solution</source>
        <translation>Buat level baru, masing-masing dengan solusinya</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Pembuat Level</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Buat</translation>
    </message>
    <message>
        <source>Add to collection</source>
        <translation>Tambahkan ke koleksi</translation>
    </message>
    <message>
        <source>Add the selected levels to the current collection</source>
        <translation>Tambahkan level yang dipilih ke koleksi saat ini</translation>
    </message>
    <message>
        <source>Name the atoms as H, O, N, C or He, with spaces between them.</source>
        <translation>Tulis atom sebagai H, O, N, C, atau He, dipisahkan spasi.</translation>
    </message>
    <message>
        <source>Made %1 of %2, from seed %3.</source>
        <translation>%1 dari %2 dibuat, dari benih %3.</translation>
    </message>
    <message>
        <source>Add generated levels</source>
        <translation>Tambah level yang dibuat</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Benih %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Hints</name>
    <message>
        <source>Searching…</source>
        <translation>Mencari…</translation>
    </message>
    <message>
        <source>It can still be solved. Ask again to see where to go on.</source>
        <translation>Masih dapat diselesaikan. Minta lagi untuk melihat lanjutannya.</translation>
    </message>
    <message>
        <source>It can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Tidak dapat diselesaikan lagi. Minta lagi untuk melihat salahnya.</translation>
    </message>
    <message>
        <source>No solution was found from here. Ask again to see how far there is one.</source>
        <translation>Tidak ada solusi yang ditemukan dari sini. Minta lagi untuk melihat sampai mana ada.</translation>
    </message>
    <message>
        <source>The ringed piece comes next. Ask again for the move.</source>
        <translation>Berikutnya bidak yang dilingkari. Minta lagi untuk langkahnya.</translation>
    </message>
    <message>
        <source>It could not be solved even from the start.</source>
        <translation>Dari awal pun tidak dapat diselesaikan.</translation>
    </message>
    <message>
        <source>No solution was found from the start either.</source>
        <translation>Dari awal pun tidak ada solusi yang ditemukan.</translation>
    </message>
    <message>
        <source>Move %1 lost it. Ask again to go back to before that.</source>
        <translation>Langkah %1 yang menggagalkannya. Minta lagi untuk kembali ke sebelumnya.</translation>
    </message>
    <message>
        <source>It could still be solved after move %1. Ask again to go back there.</source>
        <translation>Setelah langkah %1 masih dapat diselesaikan. Minta lagi untuk kembali ke sana.</translation>
    </message>
    <message>
        <source>By the guessed order of bonding it can no longer be solved. Ask again to see where it went wrong.</source>
        <translation>Menurut dugaan urutan pengikatan, tidak dapat diselesaikan lagi. Minta lagi untuk melihat salahnya.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::HistoryKeeper</name>
    <message>
        <source>Restore Version</source>
        <translation>Pulihkan Versi</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::IdeaView</name>
    <message>
        <source>This level&apos;s idea, in your words</source>
        <translation>Gagasan level ini, dengan kata-kata Anda</translation>
    </message>
    <message>
        <source>Idea</source>
        <translation>Gagasan</translation>
    </message>
    <message>
        <source>Add a must</source>
        <translation>Tambah keharusan</translation>
    </message>
    <message>
        <source>Say what every solution must do, and have each way round it found</source>
        <translation>Nyatakan apa yang harus dilakukan setiap solusi, dan temukan tiap jalan pintasnya</translation>
    </message>
    <message>
        <source>&amp;Add a Must</source>
        <translation>Tambah Ke&amp;harusan</translation>
    </message>
    <message>
        <source>Musts</source>
        <translation>Keharusan</translation>
    </message>
    <message>
        <source>Numbered rings on what each must names</source>
        <translation>Cincin bernomor pada apa yang disebut tiap keharusan</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Remove this must</source>
        <translation>Hapus keharusan ini</translation>
    </message>
    <message>
        <source>Watch the cook</source>
        <translation>Lihat caranya</translation>
    </message>
    <message>
        <source>Replay the solution that avoids this must</source>
        <translation>Putar solusi yang menghindari keharusan ini</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Perbaiki…</translation>
    </message>
    <message>
        <source>List the single edits that make this must hold</source>
        <translation>Daftarkan suntingan tunggal yang membuat keharusan ini berlaku</translation>
    </message>
    <message>
        <source>The intended solution no longer works.</source>
        <translation>Solusi yang dimaksud tidak berhasil lagi.</translation>
    </message>
    <message>
        <source>A solution with %1 beats the intended %2.</source>
        <translation>Solusi dengan %1 mengalahkan %2 yang dimaksud.</translation>
    </message>
    <message>
        <source>A different solution is as short as the intended one.</source>
        <translation>Solusi lain sama pendeknya dengan yang dimaksud.</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Dimaksud</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>Yang lain</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Tampilkan</translation>
    </message>
    <message>
        <source>Replay both from where they part</source>
        <translation>Putar keduanya dari titik pisahnya</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Job</name>
    <message>
        <source>Out of memory</source>
        <translation>Memori habis</translation>
    </message>
    <message>
        <source>Internal error: %1</source>
        <translation>Galat internal: %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobLink</name>
    <message>
        <source>Best found</source>
        <translation>Terbaik yang ditemukan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::JobsWindow</name>
    <message>
        <source>Solve</source>
        <translation>Pecahkan</translation>
    </message>
    <message>
        <source>Optimize pushes</source>
        <translation>Optimalkan dorongan</translation>
    </message>
    <message>
        <source>Optimize moves</source>
        <translation>Optimalkan langkah</translation>
    </message>
    <message>
        <source>Optimize box lines</source>
        <translation>Optimalkan garis kotak</translation>
    </message>
    <message>
        <source>Optimize box changes</source>
        <translation>Optimalkan ganti kotak</translation>
    </message>
    <message>
        <source>proved the best</source>
        <translation>terbukti terbaik</translation>
    </message>
    <message>
        <source>No gain</source>
        <translation>Tidak membaik</translation>
    </message>
    <message>
        <source>Solved before</source>
        <translation>Sudah terpecahkan</translation>
    </message>
    <message>
        <source>No solution to start from</source>
        <translation>Tidak ada solusi awal</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Paused, with %1 left</source>
        <translation>Dijeda, tersisa %1</translation>
    </message>
    <message>
        <source>Running, with %1 left</source>
        <translation>Berjalan, tersisa %1</translation>
    </message>
    <message>
        <source>Waiting, with %1 left</source>
        <translation>Menunggu, tersisa %1</translation>
    </message>
    <message>
        <source>Solved: %1. Unsolvable: %2. Undecided or not valid: %3.</source>
        <translation>Terpecahkan: %1. Tak terpecahkan: %2. Belum pasti atau tidak sah: %3.</translation>
    </message>
    <message>
        <source>Improved: %1 of %2.</source>
        <translation>Membaik: %1 dari %2.</translation>
    </message>
    <message>
        <source>In all %1.</source>
        <translation>Seluruhnya %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Tugas</translation>
    </message>
    <message>
        <source>What the job has found is kept</source>
        <translation>Temuan tugas tetap disimpan</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Yang dikerjakan</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>This collection</source>
        <translation>Koleksi ini</translation>
    </message>
    <message>
        <source>The selected levels</source>
        <translation>Level yang dipilih</translation>
    </message>
    <message>
        <source>The whole library</source>
        <translation>Seluruh pustaka</translation>
    </message>
    <message>
        <source>A level that uses it all gets %1 times as much in a second pass</source>
        <translation>Level yang menghabiskannya mendapat %1 kali lipat pada putaran kedua</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Mulai</translation>
    </message>
    <message>
        <source>Seconds for each level</source>
        <translation>Detik per level</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Pustaka</translation>
    </message>
    <message>
        <source>The library is empty. File ▸ Library adds folders to it.</source>
        <translation>Pustaka kosong. Berkas ▸ Pustaka menambahkan folder.</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Buka atau gambar level dahulu.</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Tugas</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Keadaan</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Sebelum</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Sesudah</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Lanjutkan</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Jeda</translation>
    </message>
    <message>
        <source>A job goes on while you edit and play, and after a restart.</source>
        <translation>Tugas terus berjalan saat Anda menyunting dan bermain, juga setelah mulai ulang.</translation>
    </message>
    <message>
        <source>Solve or optimize many levels in the background</source>
        <translation>Pecahkan atau optimalkan banyak level di latar belakang</translation>
    </message>
    <message>
        <source>Jobs…</source>
        <translation>Tugas…</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, dengan ikatan yang diperebutkan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LabWindow</name>
    <message>
        <source>Search Lab</source>
        <translation>Lab Pencarian</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Amati</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>Audit</translation>
    </message>
    <message>
        <source>Open or draw a level first.</source>
        <translation>Buka atau gambar level dahulu.</translation>
    </message>
    <message>
        <source>Search La&amp;b…</source>
        <translation>La&amp;b Pencarian…</translation>
    </message>
    <message>
        <source>Step through a search, and try a heuristic of your own</source>
        <translation>Telusuri pencarian tahap demi tahap, dan coba heuristik Anda sendiri</translation>
    </message>
    <message>
        <source>Side by Side</source>
        <translation>Berdampingan</translation>
    </message>
    <message>
        <source>Smaller tree</source>
        <translation>Pohon lebih kecil</translation>
    </message>
    <message>
        <source>Larger tree</source>
        <translation>Pohon lebih besar</translation>
    </message>
    <message>
        <source>Large text</source>
        <translation>Teks besar</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Layar penuh</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LegendDialog</name>
    <message>
        <source>Which Level Is It?</source>
        <translation>Level yang Mana?</translation>
    </message>
    <message>
        <source>Reading &amp;%1</source>
        <translation>Bacaan &amp;%1</translation>
    </message>
    <message>
        <source>&amp;Legend:</source>
        <translation>&amp;Legenda:</translation>
    </message>
    <message>
        <source>The marks do not settle what is what. Choose a reading, or write the legend.</source>
        <translation>Tandanya tidak memastikan artinya. Pilih satu bacaan, atau tulis legendanya.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelAnalysis</name>
    <message>
        <source>&amp;Why Is It Unsolvable?</source>
        <translation>&amp;Mengapa Tak Terpecahkan?</translation>
    </message>
    <message>
        <source>Why unsolvable?</source>
        <translation>Mengapa buntu?</translation>
    </message>
    <message>
        <source>What &amp;If?</source>
        <translation>Bagaimana &amp;Jika?</translation>
    </message>
    <message>
        <source>What if?</source>
        <translation>Bagaimana jika?</translation>
    </message>
    <message>
        <source>&amp;How Hard Is It?</source>
        <translation>Seberapa Su&amp;lit?</translation>
    </message>
    <message>
        <source>How hard?</source>
        <translation>Seberapa sulit?</translation>
    </message>
    <message>
        <source>Click an edit to make it.</source>
        <translation>Klik suntingan untuk menerapkannya.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Mencari…</translation>
    </message>
    <message>
        <source>Nothing is idle.</source>
        <translation>Tidak ada yang sia-sia.</translation>
    </message>
    <message>
        <source>Idle piece</source>
        <translation>Bidak sia-sia</translation>
    </message>
    <message>
        <source>Edits made, as one undo: %1</source>
        <translation>Suntingan yang dibuat, sebagai satu urungan: %1</translation>
    </message>
    <message>
        <source>This collection is read-only.</source>
        <translation>Koleksi ini hanya baca.</translation>
    </message>
    <message>
        <source>&amp;Make It Harder</source>
        <translation>Buat Lebih Su&amp;lit</translation>
    </message>
    <message>
        <source>Make it harder</source>
        <translation>Persulit</translation>
    </message>
    <message>
        <source>List the single edits that lengthen the shortest solution most</source>
        <translation>Daftar suntingan tunggal yang paling memperpanjang solusi terpendek</translation>
    </message>
    <message>
        <source>Shortest solution now: %1</source>
        <translation>Solusi terpendek sekarang: %1</translation>
    </message>
    <message>
        <source>Estimated difficulty: %1</source>
        <translation>Perkiraan kesulitan: %1</translation>
    </message>
    <message>
        <source>Removing a wall, moving a piece by one cell, or adding or removing a piece does not make it solvable.</source>
        <translation>Membuang dinding, menggeser bidak satu sel, atau menambah atau membuang bidak tidak membuatnya terpecahkan.</translation>
    </message>
    <message>
        <source>What Does It Make You &amp;Do?</source>
        <translation>Apa yang &amp;Dituntutnya?</translation>
    </message>
    <message>
        <source>What must I do?</source>
        <translation>Harus apa?</translation>
    </message>
    <message>
        <source>Find what every solution does, the least expected first</source>
        <translation>Temukan apa yang dilakukan setiap solusi, yang paling tak terduga dahulu</translation>
    </message>
    <message>
        <source>Show what adding or removing each wall does, and what is idle</source>
        <translation>Tampilkan akibat menambah atau menghapus tiap dinding, dan apa yang sia-sia</translation>
    </message>
    <message>
        <source>Estimate its difficulty, or say why it cannot be solved</source>
        <translation>Taksir kesulitannya, atau jelaskan mengapa tak terpecahkan</translation>
    </message>
    <message>
        <source>&amp;Effort</source>
        <translation>&amp;Upaya</translation>
    </message>
    <message>
        <source>Up to %1 s for Each Search</source>
        <translation>Hingga %1 dtk per Pencarian</translation>
    </message>
    <message>
        <source>A question takes one search for each cell, edit or must</source>
        <translation>Satu pertanyaan memerlukan satu pencarian per sel, suntingan, atau keharusan</translation>
    </message>
    <message>
        <source>Only the selected cells are tried.</source>
        <translation>Hanya sel terpilih yang dicoba.</translation>
    </message>
    <message>
        <source>Left unknown: %1. Design ▸ Effort allows more time.</source>
        <translation>Belum diketahui: %1. Desain ▸ Upaya memberi lebih banyak waktu.</translation>
    </message>
    <message>
        <source>Nothing was proved that a glance would not show.</source>
        <translation>Tidak ada yang terbukti selain yang tampak sekilas.</translation>
    </message>
    <message>
        <source>Every solution does these, the least expected first. Click one to keep it as a must.</source>
        <translation>Setiap solusi melakukan ini, yang paling tak terduga dahulu. Klik satu untuk menjadikannya keharusan.</translation>
    </message>
    <message>
        <source>To make it hold that %1:</source>
        <translation>Agar berlaku bahwa %1:</translation>
    </message>
    <message>
        <source>No single edit does that and keeps the intended solution.</source>
        <translation>Tak ada suntingan tunggal yang mencapainya sambil menjaga solusi yang dimaksud.</translation>
    </message>
    <message>
        <source>Each cell shows what adding or removing its wall does to the shortest solution. Floor with = is idle, and so is a ringed piece.</source>
        <translation>Tiap sel menunjukkan akibat menambah atau menghapus dindingnya pada solusi terpendek. Lantai bertanda = sia-sia, begitu pula bidak bercincin.</translation>
    </message>
    <message>
        <source>Remove what is idle</source>
        <translation>Hapus yang sia-sia</translation>
    </message>
    <message>
        <source>Remove What Is Idle</source>
        <translation>Hapus yang Sia-sia</translation>
    </message>
    <message>
        <source>Try many edits at once…</source>
        <translation>Coba banyak suntingan sekaligus…</translation>
    </message>
    <message>
        <source>Shortest solution now: at most %1. After these edits only longer ones were found.</source>
        <translation>Solusi terpendek kini: paling banyak %1. Setelah suntingan ini hanya ditemukan yang lebih panjang.</translation>
    </message>
    <message>
        <source>No single edit lengthens it.</source>
        <translation>Tak ada suntingan tunggal yang memperpanjangnya.</translation>
    </message>
    <message>
        <source>The shortest solution is not proved, so nothing is known to be idle. Walls round the best known one could shut out a shorter one.</source>
        <translation>Solusi terpendek belum terbukti, jadi belum diketahui apa yang tidak terpakai. Dinding di sekitar solusi terbaik yang diketahui dapat menutup solusi yang lebih pendek.</translation>
    </message>
    <message>
        <source>Keep only the best known solution</source>
        <translation>Pertahankan hanya solusi terbaik yang diketahui</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelSolver</name>
    <message>
        <source>The search was stopped because the board changed.</source>
        <translation>Pencarian dihentikan karena papan berubah.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Mencari…</translation>
    </message>
    <message>
        <source>Optimizing…</source>
        <translation>Mengoptimalkan…</translation>
    </message>
    <message>
        <source>No shorter solution was found.</source>
        <translation>Tidak ditemukan solusi yang lebih pendek.</translation>
    </message>
    <message>
        <source>Polished from %1 to %2.</source>
        <translation>Dipoles dari %1 menjadi %2.</translation>
    </message>
    <message>
        <source>Polish solution</source>
        <translation>Poles solusi</translation>
    </message>
    <message>
        <source>Play ▸ Replay Solution shows what was found.</source>
        <translation>Main ▸ Putar Solusi menampilkan hasilnya.</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Terbaik yang ditemukan</translation>
    </message>
    <message>
        <source>The search was stopped because you left its level.</source>
        <translation>Pencarian dihentikan karena Anda meninggalkan levelnya.</translation>
    </message>
    <message>
        <source>Still optimizing %1…</source>
        <translation>Masih mengoptimalkan %1…</translation>
    </message>
    <message>
        <source>%1 has a shorter solution now.</source>
        <translation>%1 kini memiliki solusi yang lebih pendek.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LevelTile</name>
    <message>
        <source>Boxes: %1</source>
        <translation>Kotak: %1</translation>
    </message>
    <message>
        <source>Atoms: %1</source>
        <translation>Atom: %1</translation>
    </message>
    <message>
        <source>Testers: %1/%2</source>
        <translation>Penguji: %1/%2</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Kesulitan: %1</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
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
        <translation>Cari level di semua koleksi Anda</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Tidak sah</translation>
    </message>
    <message>
        <source>Unsolvable</source>
        <translation>Tak terpecahkan</translation>
    </message>
    <message>
        <source>Solvable</source>
        <translation>Dapat dipecahkan</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Anda pecahkan</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Pustaka</translation>
    </message>
    <message>
        <source>Reading file %1 of %2…</source>
        <translation>Membaca berkas %1 dari %2…</translation>
    </message>
    <message>
        <source>Files that could not be read: %1</source>
        <translation>Berkas yang tidak terbaca: %1</translation>
    </message>
    <message>
        <source>The library cannot be indexed: %1</source>
        <translation>Pustaka tidak dapat diindeks: %1</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Pembuat</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Ukuran</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bidak</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Keadaan</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Dorongan</translation>
    </message>
    <message>
        <source>Open This Level</source>
        <translation>Buka Level Ini</translation>
    </message>
    <message>
        <source>Folders and archives</source>
        <translation>Folder dan arsip</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Tambah Folder…</translation>
    </message>
    <message>
        <source>Add Archives or Files…</source>
        <translation>Tambah Arsip atau Berkas…</translation>
    </message>
    <message>
        <source>Remove from Library</source>
        <translation>Hapus dari Pustaka</translation>
    </message>
    <message>
        <source>The files stay where they are, and so do your records</source>
        <translation>Berkas tetap di tempatnya, begitu pula rekor Anda</translation>
    </message>
    <message>
        <source>This level is not in the library, but you have solved it.</source>
        <translation>Level ini tidak ada di pustaka, tetapi sudah Anda pecahkan.</translation>
    </message>
    <message>
        <source>This level is not in the library, and you have not solved it.</source>
        <translation>Level ini tidak ada di pustaka, dan belum Anda pecahkan.</translation>
    </message>
    <message>
        <source>No level starts in this position. Levels with the same floor: %1</source>
        <translation>Tidak ada level yang dimulai dari posisi ini. Level dengan lantai yang sama: %1</translation>
    </message>
    <message>
        <source>Add the folders and archives that hold your levels. Nothing is copied or moved.</source>
        <translation>Tambahkan folder dan arsip berisi level Anda. Tidak ada yang disalin atau dipindahkan.</translation>
    </message>
    <message>
        <source>Levels: %1. The first %2 are listed.</source>
        <translation>Level: %1. %2 pertama ditampilkan.</translation>
    </message>
    <message>
        <source>Levels: %1</source>
        <translation>Level: %1</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Pustaka…</translation>
    </message>
    <message>
        <source>You have solved this level.</source>
        <translation>Anda sudah memecahkan level ini.</translation>
    </message>
    <message>
        <source>You have not solved this level.</source>
        <translation>Anda belum memecahkan level ini.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::LockTool</name>
    <message>
        <source>&amp;Lock Cells</source>
        <translation>&amp;Kunci Sel</translation>
    </message>
    <message>
        <source>Click the cells that the generator must leave alone</source>
        <translation>Klik sel yang tidak boleh diubah pembuat level</translation>
    </message>
    <message>
        <source>Locked: the generator leaves it alone</source>
        <translation>Terkunci: pembuat level tidak mengubahnya</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MainWindow</name>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>Tema &amp;Gelap</translation>
    </message>
    <message>
        <source>Switch between the light and the dark look</source>
        <translation>Beralih antara tampilan terang dan gelap</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Ba&amp;hasa</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (terjemahan mesin)</translation>
    </message>
    <message>
        <source>Show the window in this language</source>
        <translation>Tampilkan jendela dalam bahasa ini</translation>
    </message>
    <message>
        <source>&amp;Mouse and Keys</source>
        <translation>&amp;Tetikus dan Tombol</translation>
    </message>
    <message>
        <source>How to draw with the mouse and the keyboard</source>
        <translation>Cara menggambar dengan tetikus dan papan tik</translation>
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
        <translation>Tombol kiri: pakai alat
Tombol kanan: hapus
Tombol tengah: geser
Roda: zum

Tombol panah: gerakkan kursor
Spasi: pakai alat pada kursor
Shift dan tombol panah: seret
Delete: hapus
Esc: batal

Tombol lainnya tercantum di menu.</translation>
    </message>
    <message>
        <source>&amp;About Sokosmith</source>
        <translation>Tentang &amp;Sokosmith</translation>
    </message>
    <message>
        <source>The version and the licence</source>
        <translation>Versi dan lisensi</translation>
    </message>
    <message>
        <source>Sokosmith %1
A workbench for drawing and solving Sokoban and Sokobond levels.

Free software under the GNU General Public License, version 3.
The sample levels and the translations are machine-made.</source>
        <translation>Sokosmith %1
Meja kerja untuk menggambar dan memecahkan level Sokoban dan Sokobond.

Perangkat lunak bebas di bawah Lisensi Publik Umum GNU, versi 3.
Level contoh dan terjemahan dibuat oleh mesin.</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Pre&amp;ferensi…</translation>
    </message>
    <message>
        <source>The language, the look and what happens at the start</source>
        <translation>Bahasa, tampilan, dan apa yang terjadi saat mulai</translation>
    </message>
    <message>
        <source>Welcome! Stripes mark the cells from which a box can never reach a goal.</source>
        <translation>Selamat datang! Garis-garis menandai sel tempat kotak tak pernah bisa mencapai sasaran.</translation>
    </message>
    <message>
        <source>Play this level</source>
        <translation>Mainkan level ini</translation>
    </message>
    <message>
        <source>Draw a level</source>
        <translation>Gambar level</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Buka berkas…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Panduan</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Daftar isi</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Panduan</translation>
    </message>
    <message>
        <source>Read about the panel in use (in English)</source>
        <translation>Baca tentang panel yang sedang dipakai (dalam bahasa Inggris)</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MeasureView</name>
    <message>
        <source>Measure</source>
        <translation>Ukuran</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Simpul</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Panjang</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memori</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Bentuk</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Batang</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Penanda</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabel</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Limit reached</source>
        <translation>Batas tercapai</translation>
    </message>
    <message>
        <source>Nodes expanded</source>
        <translation>Simpul diperluas</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Detik</translation>
    </message>
    <message>
        <source>Memory in MiB</source>
        <translation>Memori dalam MiB</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::MustTool</name>
    <message>
        <source>Add a Must</source>
        <translation>Tambah Keharusan</translation>
    </message>
    <message>
        <source>Every solution has at least this many pushes:</source>
        <translation>Setiap solusi memiliki setidaknya sekian dorongan:</translation>
    </message>
    <message>
        <source>Every solution has at least this many moves:</source>
        <translation>Setiap solusi memiliki setidaknya sekian langkah:</translation>
    </message>
    <message>
        <source>Esc cancels.</source>
        <translation>Esc membatalkan.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeBoard</name>
    <message>
        <source>The selected node</source>
        <translation>Simpul terpilih</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NodeTable</name>
    <message>
        <source>Node</source>
        <translation>Simpul</translation>
    </message>
    <message>
        <source>Fate</source>
        <translation>Nasib</translation>
    </message>
    <message>
        <source>Open list: %1, the first %2 shown</source>
        <translation>Daftar terbuka: %1, %2 pertama ditampilkan</translation>
    </message>
    <message>
        <source>Open list: %1</source>
        <translation>Daftar terbuka: %1</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Anak</translation>
    </message>
    <message>
        <source>Children of %1</source>
        <translation>Anak dari %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Further messages follow this one</source>
        <translation>Ada pesan lain setelah ini</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OptionsForm</name>
    <message>
        <source>Algorithm:</source>
        <translation>Algoritme:</translation>
    </message>
    <message>
        <source>How to search</source>
        <translation>Cara mencari</translation>
    </message>
    <message>
        <source>Heuristic:</source>
        <translation>Heuristik:</translation>
    </message>
    <message>
        <source>How to estimate the distance to the solution</source>
        <translation>Cara menaksir jarak ke solusi</translation>
    </message>
    <message>
        <source>Find:</source>
        <translation>Cari:</translation>
    </message>
    <message>
        <source>Any solution, or one that is proved the shortest</source>
        <translation>Solusi apa saja, atau yang terbukti terpendek</translation>
    </message>
    <message>
        <source>Step:</source>
        <translation>Tahap:</translation>
    </message>
    <message>
        <source>What one step of the search is</source>
        <translation>Apa arti satu tahap pencarian</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Otomatis</translation>
    </message>
    <message>
        <source>One push</source>
        <translation>Satu dorongan</translation>
    </message>
    <message>
        <source>One move</source>
        <translation>Satu langkah</translation>
    </message>
    <message>
        <source>Pruning:</source>
        <translation>Pemangkasan:</translation>
    </message>
    <message>
        <source>Which dead positions to throw away</source>
        <translation>Posisi mati mana yang dibuang</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>Taboo cells</source>
        <translation>Sel tabu</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Semua</translation>
    </message>
    <message>
        <source>Placed bonus:</source>
        <translation>Bonus penempatan:</translation>
    </message>
    <message>
        <source>Taken off the cost for each box on a goal</source>
        <translation>Dikurangkan dari biaya untuk tiap kotak di sasaran</translation>
    </message>
    <message>
        <source>Recheck:</source>
        <translation>Periksa ulang:</translation>
    </message>
    <message>
        <source>How often a repeated state is checked for a cheaper path</source>
        <translation>Seberapa sering keadaan berulang diperiksa untuk jalur yang lebih murah</translation>
    </message>
    <message>
        <source>Seed:</source>
        <translation>Benih:</translation>
    </message>
    <message>
        <source>Avoid contested bonds</source>
        <translation>Hindari ikatan yang diperebutkan</translation>
    </message>
    <message>
        <source>Make no move in which the order of bonding matters</source>
        <translation>Jangan ambil langkah yang dipengaruhi urutan pengikatan</translation>
    </message>
    <message>
        <source>Time limit:</source>
        <translation>Batas waktu:</translation>
    </message>
    <message>
        <source>The most for one level</source>
        <translation>Paling lama untuk satu level</translation>
    </message>
    <message>
        <source> s</source>
        <translation> dtk</translation>
    </message>
    <message>
        <source>Memory limit:</source>
        <translation>Batas memori:</translation>
    </message>
    <message>
        <source>The most for one search. Automatic: half the memory, shared among a batch</source>
        <translation>Paling banyak untuk satu pencarian. Otomatis: separuh memori, dibagi dalam satu kumpulan</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>Threads:</source>
        <translation>Utas:</translation>
    </message>
    <message>
        <source>How many cores to search on</source>
        <translation>Berapa inti yang dipakai untuk mencari</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Semua inti</translation>
    </message>
    <message>
        <source>It can overestimate.</source>
        <translation>Ini dapat menaksir berlebih.</translation>
    </message>
    <message>
        <source>Any solution</source>
        <translation>Solusi apa saja</translation>
    </message>
    <message>
        <source>Formula:</source>
        <translation>Rumus:</translation>
    </message>
    <message>
        <source>Such as 2 * manhattan + open_goals. Names are offered as you type</source>
        <translation>Misalnya 2 * manhattan + open_goals. Nama ditawarkan saat Anda mengetik</translation>
    </message>
    <message>
        <source>Weight:</source>
        <translation>Bobot:</translation>
    </message>
    <message>
        <source>What the heuristic is multiplied by</source>
        <translation>Pengali heuristik</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Lebar:</translation>
    </message>
    <message>
        <source>How many positions of each layer are kept</source>
        <translation>Banyaknya posisi yang disimpan dari tiap lapisan</translation>
    </message>
    <message>
        <source>A formula</source>
        <translation>Rumus</translation>
    </message>
    <message>
        <source>Decides the search&apos;s random choices</source>
        <translation>Menentukan pilihan acak pencarian</translation>
    </message>
    <message>
        <source>Table:</source>
        <translation>Tabel:</translation>
    </message>
    <message>
        <source>How many positions it remembers. With 0 it keeps only its path</source>
        <translation>Berapa posisi yang diingat. Dengan 0 hanya jalurnya</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Perintah:</translation>
    </message>
    <message>
        <source>It reads boards, each ended by an empty line, and prints a number for each</source>
        <translation>Ia membaca papan, masing-masing diakhiri baris kosong, dan mencetak satu bilangan untuk tiap papan</translation>
    </message>
    <message>
        <source>A program</source>
        <translation>Sebuah program</translation>
    </message>
    <message>
        <source>Type its command, and press Enter.</source>
        <translation>Ketik perintahnya, lalu tekan Enter.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::OverviewWindow</name>
    <message>
        <source>Pack &amp;Overview…</source>
        <translation>Ikhtisar Pa&amp;ket…</translation>
    </message>
    <message>
        <source>See all levels at once, check them, and read your testers&apos; results</source>
        <translation>Lihat semua level sekaligus, periksa, dan baca hasil penguji</translation>
    </message>
    <message>
        <source>Pack Overview</source>
        <translation>Ikhtisar Paket</translation>
    </message>
    <message>
        <source>Place in the pack</source>
        <translation>Urutan dalam paket</translation>
    </message>
    <message>
        <source>Boxes or atoms</source>
        <translation>Kotak atau atom</translation>
    </message>
    <message>
        <source>Pushes</source>
        <translation>Dorongan</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Kesulitan</translation>
    </message>
    <message>
        <source>Keep This Order</source>
        <translation>Pakai Urutan Ini</translation>
    </message>
    <message>
        <source>Sort levels</source>
        <translation>Urutkan level</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
    </message>
    <message>
        <source>Exports leave drafts out</source>
        <translation>Ekspor tidak menyertakan draf</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Urutkan menurut</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Paste Results</source>
        <translation>Tempel Hasil</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Pemeriksaan</translation>
    </message>
    <message>
        <source>Testers</source>
        <translation>Penguji</translation>
    </message>
    <message>
        <source>The clipboard holds no results from the web page.</source>
        <translation>Papan klip tidak berisi hasil dari halaman web.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PanelLayout</name>
    <message>
        <source>Lock Panels</source>
        <translation>Kunci Panel</translation>
    </message>
    <message>
        <source>Unlock the panels to drag them elsewhere by their title bars</source>
        <translation>Buka kunci panel untuk menyeretnya lewat bilah judul</translation>
    </message>
    <message>
        <source>Reset Layout</source>
        <translation>Atur Ulang Tata Letak</translation>
    </message>
    <message>
        <source>Put the panels back where they began</source>
        <translation>Kembalikan panel ke tempat semula</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PartingWindow</name>
    <message>
        <source>Where They Part</source>
        <translation>Titik Pisahnya</translation>
    </message>
    <message>
        <source>They differ only in their order and their walks.</source>
        <translation>Keduanya hanya berbeda dalam urutan dan jalannya.</translation>
    </message>
    <message>
        <source>They part at the start.</source>
        <translation>Keduanya berpisah sejak awal.</translation>
    </message>
    <message>
        <source>They part after push %1, which is shown.</source>
        <translation>Keduanya berpisah setelah dorongan %1, yang ditampilkan.</translation>
    </message>
    <message>
        <source>They part after move %1, which is shown.</source>
        <translation>Keduanya berpisah setelah langkah %1, yang ditampilkan.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureDialog</name>
    <message>
        <source>&amp;Only this tile, not all like it</source>
        <translation>&amp;Hanya ubin ini</translation>
    </message>
    <message>
        <source>Level from a Picture</source>
        <translation>Level dari Gambar</translation>
    </message>
    <message>
        <source>Tile &amp;size in pixels:</source>
        <translation>&amp;Ukuran ubin dalam piksel:</translation>
    </message>
    <message>
        <source>To correct a tile, click it and say what it is. Drag the grid to move it, or a blue handle to stretch it.</source>
        <translation>Untuk membetulkan ubin, klik lalu sebutkan apa itu. Seret kisi untuk menggesernya, atau gagang biru untuk merentangkannya.</translation>
    </message>
    <message>
        <source>&amp;Wall</source>
        <translation>&amp;Dinding</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>&amp;Lantai</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>&amp;Sasaran</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Kotak</translation>
    </message>
    <message>
        <source>Bo&amp;x on Goal</source>
        <translation>K&amp;otak di Sasaran</translation>
    </message>
    <message>
        <source>&amp;Player</source>
        <translation>&amp;Pemain</translation>
    </message>
    <message>
        <source>Pla&amp;yer on Goal</source>
        <translation>P&amp;emain di Sasaran</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Membaca…</translation>
    </message>
    <message>
        <source>Check the tiles with a question mark.</source>
        <translation>Periksa ubin yang bertanda tanya.</translation>
    </message>
    <message>
        <source>No tile is in doubt.</source>
        <translation>Tidak ada ubin yang meragukan.</translation>
    </message>
    <message>
        <source>&amp;Use This Level</source>
        <translation>G&amp;unakan Level Ini</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PictureView</name>
    <message>
        <source>Picture</source>
        <translation>Gambar</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayBar</name>
    <message>
        <source>Move %1 of %2</source>
        <translation>Langkah %1 dari %2</translation>
    </message>
    <message>
        <source>Pulls: %1</source>
        <translation>Tarikan: %1</translation>
    </message>
    <message>
        <source>Pushes: %1</source>
        <translation>Dorongan: %1</translation>
    </message>
    <message>
        <source>This position is dead: it can no longer be solved.</source>
        <translation>Posisi ini mati: tidak dapat dipecahkan lagi.</translation>
    </message>
    <message>
        <source>Solved, by a contested bond.</source>
        <translation>Terpecahkan, lewat ikatan yang diperebutkan.</translation>
    </message>
    <message>
        <source>Contested bond: the game itself may bond other atoms.</source>
        <translation>Ikatan diperebutkan: permainan aslinya mungkin mengikat atom lain.</translation>
    </message>
    <message>
        <source>Solved!</source>
        <translation>Terpecahkan!</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Mencari…</translation>
    </message>
    <message>
        <source>Space runs the replay. Make a move to take over.</source>
        <translation>Spasi menjalankan pemutaran. Melangkahlah untuk mengambil alih.</translation>
    </message>
    <message>
        <source>Arrows pull, Shift walks away. Click any floor to start there.</source>
        <translation>Panah menarik, Shift menjauh. Klik lantai mana pun untuk mulai di sana.</translation>
    </message>
    <message>
        <source>Use the arrow keys, click to walk, or drag a box.</source>
        <translation>Pakai tombol panah, klik untuk berjalan, atau seret kotak.</translation>
    </message>
    <message>
        <source>Use the arrow keys, or click to walk.</source>
        <translation>Pakai tombol panah, atau klik untuk berjalan.</translation>
    </message>
    <message>
        <source>It can still be solved.</source>
        <translation>Masih dapat dipecahkan.</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Belum diketahui</translation>
    </message>
    <message>
        <source>Your fewest moves: %1, pushes: %2</source>
        <translation>Rekor Anda, langkah: %1, dorongan: %2</translation>
    </message>
    <message>
        <source>Your fewest moves: %1</source>
        <translation>Rekor langkah Anda: %1</translation>
    </message>
    <message>
        <source>By the guessed order of bonding, this position is dead.</source>
        <translation>Menurut dugaan urutan pengikatan, posisi ini mati.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayInput</name>
    <message>
        <source>The box can be brought here.</source>
        <translation>Kotak dapat dibawa ke sini.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlaySession</name>
    <message>
        <source>Step %1 is not legal, so the replay ends before it.</source>
        <translation>Langkah %1 tidak sah, jadi pemutaran berakhir sebelumnya.</translation>
    </message>
    <message>
        <source>This level cannot be played until its problems are fixed.</source>
        <translation>Level ini tidak dapat dimainkan sampai masalahnya diperbaiki.</translation>
    </message>
    <message>
        <source>Played</source>
        <translation>Dimainkan</translation>
    </message>
    <message>
        <source>Saved game</source>
        <translation>Permainan tersimpan</translation>
    </message>
    <message>
        <source>There is no solution from here. Undo some moves first.</source>
        <translation>Tidak ada solusi dari sini. Urungkan dulu beberapa langkah.</translation>
    </message>
    <message>
        <source>No solution was found from here.</source>
        <translation>Tidak ditemukan solusi dari sini.</translation>
    </message>
    <message>
        <source>These moves cannot be read.</source>
        <translation>Langkah-langkah ini tidak terbaca.</translation>
    </message>
    <message>
        <source>Your game is kept. Play again to go on with it.</source>
        <translation>Permainan Anda disimpan. Main lagi untuk melanjutkannya.</translation>
    </message>
    <message numerus="yes">
        <source>The level has changed. End replays the %n move(s) of your game that still fit.</source>
        <translation>
            <numerusform>Level telah berubah. End mengulang %n langkah permainan Anda yang masih sah.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your game goes on where you left it. Home goes back to the start.</source>
        <translation>Permainan dilanjutkan dari posisi terakhir. Home kembali ke awal.</translation>
    </message>
    <message>
        <source>Your earlier game is now a saved game, in the Solutions panel.</source>
        <translation>Permainan Anda sebelumnya kini tersimpan di panel Solusi.</translation>
    </message>
    <message>
        <source>That is a new personal best.</source>
        <translation>Itu rekor pribadi baru.</translation>
    </message>
    <message>
        <source>This level has another game in progress. Play ▸ Switch Game goes to it.</source>
        <translation>Level ini punya permainan lain yang sedang berjalan. “Ganti Permainan” membukanya.</translation>
    </message>
    <message>
        <source>This level cannot be played. Esc goes back to editing.</source>
        <translation>Level ini tidak dapat dimainkan. Esc kembali menyunting.</translation>
    </message>
    <message>
        <source>Play has ended, since this level is empty.</source>
        <translation>Permainan berakhir karena level ini kosong.</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this level.</source>
        <translation>Papan klip tidak berisi langkah yang cocok untuk level ini.</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Ditempel</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Add the smallest level that these moves solve?</source>
        <translation>Tambahkan level terkecil yang dipecahkan langkah-langkah ini?</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Tambah Level</translation>
    </message>
    <message>
        <source>The clipboard holds no moves that fit this position.</source>
        <translation>Papan klip tidak berisi langkah yang cocok dengan posisi ini.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::PlayerProgress</name>
    <message>
        <source>The file with your progress was damaged, so some of it may be lost. Records rescued: %1. The old file is kept as %2.</source>
        <translation>Berkas kemajuan Anda rusak, jadi sebagian mungkin hilang. Catatan yang diselamatkan: %1. Berkas lama disimpan sebagai %2.</translation>
    </message>
    <message>
        <source>Your progress is not being kept: %1 is from a later version of Sokosmith.</source>
        <translation>Kemajuan Anda tidak disimpan: %1 berasal dari versi Sokosmith yang lebih baru.</translation>
    </message>
    <message>
        <source>Your progress is not being kept in %1: %2</source>
        <translation>Kemajuan Anda tidak disimpan di %1: %2</translation>
    </message>
    <message>
        <source>Your best</source>
        <translation>Terbaik Anda</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>Preferensi</translation>
    </message>
    <message>
        <source>Reopen the last files at the start</source>
        <translation>Buka lagi berkas terakhir saat mulai</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Lapisan</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Bahasa</translation>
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
        <translation>Semua level</translation>
    </message>
    <message>
        <source>The chosen row&apos;s level</source>
        <translation>Level baris yang dipilih</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RecipeForm</name>
    <message>
        <source>Fill the room that is drawn</source>
        <translation>Isi ruang yang digambar</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Mudah</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Sedang</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Sulit</translation>
    </message>
    <message>
        <source>Game</source>
        <translation>Permainan</translation>
    </message>
    <message>
        <source>The game of the new levels</source>
        <translation>Permainan untuk level baru</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Kesulitan</translation>
    </message>
    <message>
        <source>How long a solution to aim for</source>
        <translation>Panjang solusi yang dituju</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>At most, with the outer walls</source>
        <translation>Paling banyak, termasuk dinding luar</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Bidak</translation>
    </message>
    <message>
        <source>Boxes or atoms in each level</source>
        <translation>Kotak atau atom dalam tiap level</translation>
    </message>
    <message>
        <source>Atoms</source>
        <translation>Atom</translation>
    </message>
    <message>
        <source>The symbols of each level&apos;s atoms; empty for any</source>
        <translation>Lambang atom tiap level; kosongkan untuk apa saja</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>How many levels to make</source>
        <translation>Berapa level yang dibuat</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Benih</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Pemisah</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Pengganda</translation>
    </message>
    <message>
        <source>Rotator</source>
        <translation>Pemutar</translation>
    </message>
    <message>
        <source>Put this modifier in each Sokobond level</source>
        <translation>Taruh pengubah ini di tiap level Sokobond</translation>
    </message>
    <message>
        <source>Keep the current level&apos;s outer wall and its locked cells</source>
        <translation>Pertahankan dinding luar dan sel terkunci level saat ini</translation>
    </message>
    <message>
        <source>Draw a room with a closed wall first.</source>
        <translation>Gambar dulu ruang berdinding tertutup.</translation>
    </message>
    <message>
        <source>Only one player can be locked.</source>
        <translation>Hanya satu pemain yang dapat dikunci.</translation>
    </message>
    <message>
        <source>There is too little unlocked floor for the pieces.</source>
        <translation>Lantai yang tidak terkunci terlalu sedikit untuk bidaknya.</translation>
    </message>
    <message>
        <source>The atoms have an odd number of electrons.</source>
        <translation>Jumlah elektron atom-atomnya ganjil.</translation>
    </message>
    <message>
        <source>A Sokobond level needs from 2 to %1 atoms.</source>
        <translation>Level Sokobond memerlukan 2 sampai %1 atom.</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Otomatis</translation>
    </message>
    <message>
        <source>The same seed gives the same levels. Auto takes a new one each time</source>
        <translation>Benih yang sama memberi level yang sama. Otomatis memakai benih baru tiap kali</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Records</name>
    <message>
        <source>Best found</source>
        <translation>Terbaik yang ditemukan</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Dari %1</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Recovery</name>
    <message>
        <source>Autosave is not working, so save often. %1</source>
        <translation>Simpan otomatis tidak berfungsi, jadi seringlah menyimpan. %1</translation>
    </message>
    <message>
        <source>Sokosmith did not close properly. Your unsaved work is back: save it, or close it to discard it.</source>
        <translation>Sokosmith tidak ditutup dengan benar. Pekerjaan yang belum disimpan telah kembali: simpan, atau tutup untuk membuangnya.</translation>
    </message>
    <message>
        <source>Could not recover %1.
%2</source>
        <translation>Tidak dapat memulihkan %1.
%2</translation>
    </message>
    <message>
        <source>Out of memory</source>
        <translation>Memori habis</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RivalsPage</name>
    <message>
        <source>The other search. Choose one, or type one such as astar:zero weight=2</source>
        <translation>Pencarian lainnya. Pilih, atau ketik seperti astar:zero weight=2</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::RunList</name>
    <message>
        <source>The chosen run as text. A list such as weight=1,2,3 makes a run for each value</source>
        <translation>Percobaan terpilih sebagai teks. Daftar seperti weight=1,2,3 membuat satu percobaan per nilai</translation>
    </message>
    <message>
        <source>R&amp;uns</source>
        <translation>Perco&amp;baan</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Tambah</translation>
    </message>
    <message>
        <source>Add a copy of the chosen run, to change below</source>
        <translation>Tambahkan salinan percobaan terpilih, untuk diubah di bawah</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>B&amp;uang</translation>
    </message>
    <message>
        <source>Add Your Own &amp;Program</source>
        <translation>Tambah &amp;Program Anda</translation>
    </message>
    <message>
        <source>mine</source>
        <translation>milik saya</translation>
    </message>
    <message>
        <source>Race a solver that you have written</source>
        <translation>Adu pemecah yang Anda tulis sendiri</translation>
    </message>
    <message>
        <source>Mar&amp;k a Class…</source>
        <translation>Nilai &amp;Kelas…</translation>
    </message>
    <message>
        <source>The Folder That Has a Folder for Each Submission</source>
        <translation>Folder yang Berisi Satu Folder per Kiriman</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nama:</translation>
    </message>
    <message>
        <source>Command:</source>
        <translation>Perintah:</translation>
    </message>
    <message>
        <source>How it gets the level: as rows, as its original file, or in a format</source>
        <translation>Cara ia menerima level: sebagai baris, berkas asli, atau dalam suatu format</translation>
    </message>
    <message>
        <source>Hand over:</source>
        <translation>Serahkan:</translation>
    </message>
    <message>
        <source>The shell runs it with the level on standard input, and in the file that {} stands for. This is no sandbox.</source>
        <translation>Shell menjalankannya dengan level pada masukan standar dan dalam berkas {}. Ini bukan sandbox.</translation>
    </message>
    <message>
        <source>Each program needs a name and a command.</source>
        <translation>Setiap program perlu nama dan perintah.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SearchForm</name>
    <message>
        <source>Title, author or collection</source>
        <translation>Judul, pembuat, atau koleksi</translation>
    </message>
    <message>
        <source>Which level is the board or screenshot on the clipboard, and have I solved it?</source>
        <translation>Level apa papan atau tangkapan layar di papan klip, dan sudahkah saya pecahkan?</translation>
    </message>
    <message>
        <source>Solved or not</source>
        <translation>Terpecahkan atau belum</translation>
    </message>
    <message>
        <source>Solved by you</source>
        <translation>Anda pecahkan</translation>
    </message>
    <message>
        <source>Not solved by you</source>
        <translation>Belum Anda pecahkan</translation>
    </message>
    <message>
        <source>No solution known</source>
        <translation>Belum ada solusi</translation>
    </message>
    <message>
        <source>Boxes or atoms from</source>
        <translation>Kotak atau atom dari</translation>
    </message>
    <message>
        <source>to</source>
        <translation>sampai</translation>
    </message>
    <message>
        <source>Size up to</source>
        <translation>Ukuran hingga</translation>
    </message>
    <message>
        <source>any</source>
        <translation>bebas</translation>
    </message>
    <message>
        <source>Show All Levels</source>
        <translation>Tampilkan Semua Level</translation>
    </message>
    <message>
        <source>Find Pasted Level</source>
        <translation>Cari Level yang Ditempel</translation>
    </message>
    <message>
        <source>There is no level on the clipboard.</source>
        <translation>Tidak ada level di papan klip.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SideBySide</name>
    <message>
        <source>Choose a finished row. For a result file, open its levels first.</source>
        <translation>Pilih baris yang selesai. Untuk berkas hasil, buka dulu levelnya.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsModel</name>
    <message>
        <source>Broken: the level is not valid</source>
        <translation>Rusak: level tidak sah</translation>
    </message>
    <message>
        <source>Broken: the moves cannot be read</source>
        <translation>Rusak: langkah tidak terbaca</translation>
    </message>
    <message>
        <source>Broken: step %1 is not legal</source>
        <translation>Rusak: langkah %1 tidak sah</translation>
    </message>
    <message>
        <source>%1, with a contested bond</source>
        <translation>%1, dengan ikatan yang diperebutkan</translation>
    </message>
    <message>
        <source>Unfinished: %1</source>
        <translation>Belum selesai: %1</translation>
    </message>
    <message>
        <source>Broken: it does not solve the level</source>
        <translation>Rusak: tidak memecahkan level</translation>
    </message>
    <message>
        <source>Not checked: replaying takes too long</source>
        <translation>Belum diperiksa: pemutaran ulang terlalu lama</translation>
    </message>
    <message>
        <source>Solution %1</source>
        <translation>Solusi %1</translation>
    </message>
    <message>
        <source>Rename solution</source>
        <translation>Ganti nama solusi</translation>
    </message>
    <message>
        <source>Delete solution</source>
        <translation>Hapus solusi</translation>
    </message>
    <message numerus="yes">
        <source>%n pull(s) in reverse</source>
        <translation>
            <numerusform>%n tarikan secara terbalik</numerusform>
        </translation>
    </message>
    <message>
        <source>intended</source>
        <translation>dimaksud</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>The best by moves</source>
        <translation>Terbaik menurut langkah</translation>
    </message>
    <message>
        <source>The best by pushes</source>
        <translation>Terbaik menurut dorongan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolutionsPanel</name>
    <message>
        <source>&amp;Copy Solution</source>
        <translation>Salin S&amp;olusi</translation>
    </message>
    <message>
        <source>Copy the chosen solution&apos;s moves</source>
        <translation>Salin langkah solusi yang dipilih</translation>
    </message>
    <message>
        <source>P&amp;aste Solution</source>
        <translation>&amp;Tempel Solusi</translation>
    </message>
    <message>
        <source>Add the clipboard&apos;s moves, in any notation</source>
        <translation>Tambahkan langkah dari papan klip, dalam notasi apa pun</translation>
    </message>
    <message>
        <source>De&amp;lete Solution</source>
        <translation>&amp;Hapus Solusi</translation>
    </message>
    <message>
        <source>Remove the chosen solution from the level</source>
        <translation>Buang solusi yang dipilih dari level</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Salin</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Tempel</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Solutions</source>
        <translation>Solusi</translation>
    </message>
    <message>
        <source>Double-click a solution to replay it.</source>
        <translation>Klik ganda solusi untuk memutarnya.</translation>
    </message>
    <message>
        <source>Solutions that you play or find are kept here, with the level.</source>
        <translation>Solusi yang Anda mainkan atau temukan disimpan di sini, bersama levelnya.</translation>
    </message>
    <message>
        <source>&amp;Intended Solution</source>
        <translation>Solusi yang D&amp;imaksud</translation>
    </message>
    <message>
        <source>Mark the chosen solution as the one that you have in mind</source>
        <translation>Tandai solusi terpilih sebagai yang Anda maksud</translation>
    </message>
    <message>
        <source>Mark the intended solution</source>
        <translation>Tandai solusi yang dimaksud</translation>
    </message>
    <message>
        <source>Two Side by Side</source>
        <translation>Dua Berdampingan</translation>
    </message>
    <message>
        <source>Replay two selected solutions from where they part</source>
        <translation>Putar dua solusi terpilih dari titik pisahnya</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Berdampingan</translation>
    </message>
    <message>
        <source>Intended</source>
        <translation>Dimaksud</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::SolverPanel</name>
    <message>
        <source>Best position so far</source>
        <translation>Posisi terbaik sejauh ini</translation>
    </message>
    <message>
        <source>Solve searches this level and replays what it finds.</source>
        <translation>Pecahkan mencari solusi level ini dan memutar hasilnya.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Lanjutan</translation>
    </message>
    <message>
        <source>Show the search&apos;s options and counters</source>
        <translation>Tampilkan opsi dan penghitung pencarian</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::StepChart</name>
    <message>
        <source>The h and f of the node that each step expands</source>
        <translation>Nilai h dan f simpul yang diperluas tiap tahap</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Tahap</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>Stop, and keep what has been found so far</source>
        <translation>Berhenti, dan simpan yang telah ditemukan</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TotalsView</name>
    <message>
        <source>Decided</source>
        <translation>Terputuskan</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Peringkat</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Percobaan</translation>
    </message>
    <message>
        <source>At a limit</source>
        <translation>Kena batas</translation>
    </message>
    <message>
        <source>Too long</source>
        <translation>Terlalu panjang</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Simpul</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Submission</source>
        <translation>Kiriman</translation>
    </message>
    <message>
        <source>Right answers</source>
        <translation>Benar</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Terpendek</translation>
    </message>
    <message>
        <source>Excess</source>
        <translation>Kelebihan</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Salah</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Levels: %1. Excess is the length beyond the proved shortest.</source>
        <translation>Level: %1. Kelebihan adalah panjang di atas yang terbukti terpendek.</translation>
    </message>
    <message>
        <source>Nodes and time are over the levels that every run decided: %1 of %2.</source>
        <translation>Simpul dan waktu dihitung pada level yang diputuskan semua percobaan: %1 dari %2.</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Transport</name>
    <message>
        <source>Go to the start</source>
        <translation>Ke awal</translation>
    </message>
    <message>
        <source>One move back</source>
        <translation>Mundur satu langkah</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Putar atau jeda</translation>
    </message>
    <message>
        <source>One move on</source>
        <translation>Maju satu langkah</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Pergi ke akhir</translation>
    </message>
    <message>
        <source>Drag to any move</source>
        <translation>Seret ke langkah mana pun</translation>
    </message>
    <message>
        <source>Replay speed</source>
        <translation>Kecepatan pemutaran</translation>
    </message>
    <message numerus="yes">
        <source>%n move(s)/s</source>
        <translation>
            <numerusform>%n langkah/dtk</numerusform>
        </translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Mundur satu tahap</translation>
    </message>
    <message>
        <source>One step on</source>
        <translation>Maju satu tahap</translation>
    </message>
    <message>
        <source>Drag to any step</source>
        <translation>Seret ke tahap mana pun</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)/s</source>
        <translation>
            <numerusform>%n tahap/dtk</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeLegend</name>
    <message>
        <source>expanded</source>
        <translation>diperluas</translation>
    </message>
    <message>
        <source>open</source>
        <translation>terbuka</translation>
    </message>
    <message>
        <source>cheaper way</source>
        <translation>jalan lebih murah</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>solusi</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>duplikat</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>dipangkas</translation>
    </message>
    <message>
        <source>over the bound</source>
        <translation>di atas batas</translation>
    </message>
    <message>
        <source>folded away</source>
        <translation>dilipat</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::TreeView</name>
    <message>
        <source>Search tree</source>
        <translation>Pohon pencarian</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WatchPage</name>
    <message>
        <source>No later step of the recording meets the breakpoint.</source>
        <translation>Tidak ada tahap berikutnya dalam rekaman yang memenuhi titik henti.</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>pohon</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Diekspor ke %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Ekspor</translation>
    </message>
    <message>
        <source>Recording as a Web Page…</source>
        <translation>Rekaman sebagai Halaman Web…</translation>
    </message>
    <message>
        <source>Tree as %1…</source>
        <translation>Pohon sebagai %1…</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::WeightsDialog</name>
    <message>
        <source>Box Weights</source>
        <translation>Bobot Kotak</translation>
    </message>
    <message>
        <source>Click a box and type its weight. A move costs 1, and a push also the box&apos;s weight.</source>
        <translation>Klik kotak lalu ketik bobotnya. Satu langkah berbiaya 1, dan dorongan ditambah bobot kotak.</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Kotak</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Bobot</translation>
    </message>
</context>
<context>
    <name>sokosmith::ui::Workspace</name>
    <message>
        <source>Main Toolbar</source>
        <translation>Bilah Alat Utama</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Berkas</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Sunting</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Alat</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Tampilan</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Main</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Pecahkan</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Desain</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ba&amp;ntuan</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Ekspor</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Lapisan</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panel</translation>
    </message>
    <message>
        <source>Show or hide this panel</source>
        <translation>Tampilkan atau sembunyikan panel ini</translation>
    </message>
    <message numerus="yes">
        <source>This edit breaks %n stored solution(s). Nothing was removed.</source>
        <translation>
            <numerusform>Suntingan ini merusak %n solusi tersimpan. Tidak ada yang dihapus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This edit removes %n must(s).</source>
        <translation>
            <numerusform>Suntingan ini menghapus %n keharusan.</numerusform>
        </translation>
    </message>
    <message>
        <source>S&amp;tudy Searches</source>
        <translation>Pela&amp;jari Pencarian</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
    </message>
</context>
</TS>
