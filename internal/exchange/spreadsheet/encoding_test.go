package spreadsheet

import (
	"strings"
	"testing"
)

func encode(t *testing.T, name, text string) string {
	t.Helper()
	encoding, err := findEncoding(name)
	if err != nil {
		t.Fatal(err)
	}
	file, err := encoding.codec.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestTwoNamesAreEnoughToGuessTheEncoding(t *testing.T) {
	for encoding, lists := range map[string][]string{
		"Windows-1252": {
			"Søren Kjær,José García", "François Lefèvre,Zoë O’Neil", "Þórður Jónsson,Guðrún Óladóttir",
			"JOÃO CONCEIÇÃO,Niccolò Fabbri", "Jörg Weiß,Åsa Mäkelä", "Íñigo Peña,Bjørn Ødegård",
		},
		"Mac Roman": {"Jörg Müller,Hélène Côté"},
		"Windows-1250": {
			"Łucja Przykładowa,Bożena Próbka", "Jiří Novák,Věra Malá", "Ana Petrović,Ivo Babić",
			"Győző Szűcs,Éva Tóth", "ANNA PÓŁTORAK,Michał Wąs", "Ştefan Ţăranu,Ioana Mureşan",
		},
		"ISO-8859-2":   {"Miloš Žák,Šárka Nováková"},
		"Windows-1254": {"Ayşe Yıldız,İbrahim Öztürk", "Uğur Şahin,Gül Aydın"},
		"Windows-1257": {"Jānis Bērziņš,Līga Kalniņa"},
		"Windows-1251": {"Анна Смирнова,Олег Кузнецов", "Олена Шевченко,Ігор Бойко", "ИВАН ПЕТРОВ,ЮЛИЯ ЖУК"},
		"KOI8-U":       {"Анна Смирнова,Олег Кузнецов"},
		"Windows-1253": {"Μαρία Νικολάου,Γιώργος Δήμου"},
		"Windows-1255": {"דוד כהן,שרה לוי"},
		"Windows-1256": {"محمد خالد,سارة يوسف"},
		"Windows-874":  {"สมชาย ใจดี,มาลี รักเรียน"},
		"Shift JIS":    {"鈴木 一郎,高橋 さくら", "森 陽菜,清水 蓮"},
		"EUC-JP":       {"鈴木 一郎,高橋 さくら"},
		"GBK":          {"张伟,刘思琪", "欧阳娜,邓超"},
		"Big5":         {"陳怡君,林志豪"},
		"EUC-KR":       {"박지훈,최유나"},
	} {
		for _, list := range lists {
			names := strings.Split(list, ",")
			wantPeople(t, encode(t, encoding, "Name\r\n"+strings.Join(names, "\r\n")), names...)
		}
	}
}

func TestAChosenEncodingReplacesTheGuess(t *testing.T) {
	for _, c := range []struct{ file, chosen, name, encoding, note string }{
		{"J\xEAdrzej", "", "Jêdrzej", "Windows-1252", "This is a guess"},
		{"J\xEAdrzej", "cp1250", "Jędrzej", "Windows-1250", ""},
		{"\x8E\x52\x93\x63", "shift jis", "山田", "Shift JIS", ""},
		{"\x88\xA2\xA0\xAD", "ibm866", "Иван", "ibm866", ""},
		{"Jędrzej", "GBK", "Jędrzej", "", "GBK was not used"},
	} {
		table, err := ReadAs([]byte(c.file), c.chosen)
		if err != nil {
			t.Fatal(err)
		}
		notes := strings.Join(table.Notes, " ")
		if table.Rows[0].Cell(0) != c.name || table.Encoding != c.encoding ||
			!strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%q as %q gave %+v", c.file, c.chosen, table)
		}
	}
	_, err := ReadAs([]byte("Al"), "klingon")
	if err == nil || !strings.Contains(err.Error(), `"klingon" is not known`) {
		t.Errorf("an unknown encoding gave the error %v", err)
	}
}
