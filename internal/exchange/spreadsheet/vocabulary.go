package spreadsheet

import "strings"

// knownHeadings lists the headings that learning platforms, registrars and people give each field's column. If two
// columns fit one field, the one whose heading comes first here is used.
var knownHeadings = map[Field]string{
	FullName: `full name, student name, name, student, students, names, learner, participant, display name,
		sortable name, last first, last name first name, first and last name, first name last name,
		first name surname, vollständiger name, nom complet, nom, étudiant, nombre completo, nombre,
		estudiante, alumno, nome completo, nome, aluno, volledige naam, naam, namn, navn, nimi,
		imię i nazwisko, фио, полное имя, 氏名, 名前, 姓名, 이름, 성명, name and surname, name surname,
		surname and name, surname name, first last, last name and first name, pupil, candidate, legal name,
		nom et prénom, nom prénom, prénom nom, nombre y apellidos, apellidos y nombre, apellidos y nombres,
		nombres y apellidos, nome e cognome, cognome e nome, nominativo, studente, name vorname,
		vor und nachname, nazwisko i imię, jméno a příjmení, příjmení a jméno, celé jméno,
		meno a priezvisko, ime i prezime, prezime i ime, név, teljes név, nume și prenume, nume complet,
		vardas pavardė, adı soyadı, ad soyad, ad ve soyad, isim, фамилия имя отчество, фамилия имя,
		фамилия и имя, студент, піб, име, ονοματεπώνυμο, họ và tên, họ tên, nama, nama lengkap, nama penuh,
		pangalan, الاسم, اسم, الاسم الكامل, نام و نام خانوادگی, שם, שם מלא, नाम, নাম, ชื่อ สกุล,
		ชื่อ นามสกุล`,
	FirstName: `first name, first, given name, given names, forename, fname, student first name, preferred name,
		vorname, prénom, nombres, primeiro nome, nome próprio, voornaam, förnamn, fornavn, etunimi, imię,
		křestní jméno, jméno, ad, adı, имя, ім'я, όνομα, 名, 名字, name first, first names, first middle,
		prénoms, tên, keresztnév, prenume, meno, ime, vardas, nama depan, الاسم الأول, نام, שם פרטי, ชื่อ`,
	LastName: `last name, surname, last, family name, lname, student last name, nachname, familienname,
		nom de famille, apellidos, apellido, cognome, sobrenome, apelido, achternaam, efternamn, etternavn,
		efternavn, sukunimi, nazwisko, příjmení, soyad, soyadı, фамилия, прізвище, επώνυμο, 姓, 姓氏, 성,
		name last, họ, họ đệm, họ lót, họ và tên đệm, họ và tên lót, họ và chữ lót, vezetéknév, nume,
		priezvisko, prezime, pavardė, nama belakang, اسم العائلة, نام خانوادگی, שם משפחה, นามสกุล`,
	Email: `email address, email, student email, mail, emails, email id, email adresse, adresse de courriel,
		courriel, adresse email, dirección de correo, correo electrónico, correo, dirección email,
		indirizzo email, endereço de email, emailadres, epostadress, epostadresse, epost, sähköpostiosoite,
		adres email, emailová adresa, eposta adresi, адрес электронной почты, електронна пошта, メールアドレス,
		电子邮件地址, 邮箱, 이메일 주소, mail id, mail address, dirección de correo electrónico, adresse mail,
		adresse électronique, eposta, почта, электронная почта, эл почта, メール, eメール, 电子邮箱, 电子邮件, 電子郵件, 電子信箱,
		이메일, thư điện tử, địa chỉ email, surel, البريد الإلكتروني, דואל, อีเมล`,
	Login: `sis login id, login, login id, username, login name, netid, user, user id, account, anmeldename,
		benutzername, nom d'utilisateur, identifiant, nombre de usuario, usuario, nome utente,
		identificação de usuário, nome de utilizador, gebruikersnaam, användarnamn, brukernavn, brugernavn,
		käyttäjätunnus, nazwa użytkownika, uživatelské jméno, kullanıcı adı, логин, ユーザ名, 用户名, network id,
		tên đăng nhập, nama pengguna, имя пользователя, اسم المستخدم`,
	CanvasID: `canvas id, canvas user id`,
	StudentID: `sis user id, id number, student id, student number, student no, sis id, sid, id, roll number,
		roll no, id nummer, matrikelnummer, numéro d'identification, numéro étudiant, número de id,
		matrícula, codice identificativo, matricola, número de identificação, studentnummer, tunnistenumero,
		numer id, индивидуальный номер, idナンバー, 学籍番号, 学号, 학번, org defined id, emplid, empl id, campus id,
		banner id, university id, student code, student num, registration number, registration no, reg no,
		register number, enrollment number, enrollment no, enrolment number, enrolment no, matric number,
		matric no, matriculation number, admission number, admission no, matrikelnr, matricule, n° étudiant,
		numer albumu, nr albumu, numer indeksu, nr indeksu, neptun kód, öğrenci no, öğrenci numarası, mssv,
		mã sv, mã sinh viên, mã số sinh viên, nim, npm, αριθμός μητρώου, الرقم الجامعي, รหัสนักศึกษา, 学生番号,
		學號`,
	Section: `section, sections, group, groups, gruppe, gruppen, groupe, groupes, grupo, grupos, gruppo, gruppi,
		groep, groepen, группы, группа, グループ, section name, lớp, kelas, grupa, turma, 班级, 班級, 분반`,
}

var (
	// fillerWords add nothing to a heading: "Name of the student" is "Name".
	fillerWords = newWordSet(`of, the, s, your, what, is, please, enter, student, students, learner, candidate, pupil,
		participant, member, trainee, school, university, college, campus, institutional,
		official, primary, preferred, registered, de, del, do, da, du, des, der, di, dello, l, a,
		e, étudiant, élève, estudiante, alumno, alumna, aluno, aluna, estudante, discente,
		studente, studenten, studierenden, studenta, institucional, öğrenci, öğrencinin, hallgató,
		студента, учащегося, ученика, обучающегося, φοιτητή, sinh, viên, học, mahasiswa, siswa,
		pelajar, peserta, الطالب, הסטודנט, התלמיד, छात्र, का`)
	// otherWords show that a column does not say who the learner is.
	otherWords = newWordSet(`father, mother, parent, parents, guardian, emergency, teacher, instructor, advisor,
		adviser, tutor, supervisor, course, department, program, programme, major, faculty, city,
		country, gender, level, team, project, comment, comments, notes, remarks`)
	// familyFirstHeadings are in languages that put the family name first.
	familyFirstHeadings = newWordSet(`họ, họ đệm, họ lót, họ và tên đệm, họ và tên lót, họ và chữ lót, họ và tên,
		họ tên, vezetéknév`)
	// rowLabels stand where a name would, in the rows of a gradebook that are about its columns.
	rowLabels = newWordSet(`date, due date, due, points, max points, maximum points, possible points, total points,
		max score, max marks, maximum marks, out of, weight, category, total, totals, grand total,
		subtotal, average, class average, overall average, group average, course average,
		class mean, median, maximum, minimum, highest, lowest, highest score, lowest score,
		standard deviation, std dev, open classroom, fecha, puntos, promedio,
		promedio de la clase, media de la clase, pontos, média da turma, moyenne,
		moyenne de la classe, datum, punkte, summe, gesamt, durchschnitt, mittelwert, punti,
		totale, punkty, razem, średnia, celkem, toplam, ortalama, дата, баллы, итого, всего,
		среднее, tổng, tổng cộng, jumlah, rata rata, 日付, 点数, 合計, 平均, 平均点, 合计, 总计, 平均分, 합계, 평균`)
	// roleHeadings head a column that tells staff from learners.
	roleHeadings = newWordSet(`role, roles, user role, course role, rolle, rollen, rôle, rôles, rol, ruolo, papel, роль,
		роли`)
	// staffRoles are the roles of those who take no grade.
	staffRoles = newWordSet(`instructor, teacher, non editing teacher, editing teacher, ta, teaching assistant, grader,
		reader, professor, lecturer, manager, course builder, designer, observer, organizer,
		organiser, teacher enrollment, ta enrollment, dozent, trainer in, enseignant, profesor,
		docente, преподаватель`)
	// statusHeadings head a column that says whether someone still takes the course.
	statusHeadings = newWordSet(`availability, available, status, status note, registration status, reg status,
		enrollment status, enrolment status`)
	// absentStatuses are those of someone who may not be taking the course.
	absentStatuses = newWordSet(`no, unavailable, disabled, inactive, suspended, dropped, drop, web drop, drop web,
		drop course, withdrawn, withdrew, cancelled, waitlist, waitlisted, waiting`)
)

// wordSet holds words and phrases by their headingKey.
type wordSet map[string]bool

func newWordSet(list string) wordSet {
	set := wordSet{}
	for word := range strings.SplitSeq(list, ",") {
		set[headingKey(word)] = true
	}
	return set
}

func (s wordSet) has(text string) bool { return s[headingKey(text)] }
