PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE goose_db_version (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		version_id INTEGER NOT NULL,
		is_applied INTEGER NOT NULL,
		tstamp TIMESTAMP DEFAULT (datetime('now'))
	);
INSERT INTO goose_db_version VALUES(1,0,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(2,1,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(3,2,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(4,3,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(5,4,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(6,5,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(7,6,1,'2026-03-02 14:00:00');
INSERT INTO goose_db_version VALUES(8,7,1,'2026-12-24 11:31:52');
INSERT INTO goose_db_version VALUES(9,8,1,'2026-12-24 17:50:15');
INSERT INTO goose_db_version VALUES(10,9,1,'2026-12-24 17:50:15');
INSERT INTO goose_db_version VALUES(11,10,1,'2026-12-24 21:06:32');
INSERT INTO goose_db_version VALUES(12,11,1,'2026-12-24 21:41:33');
INSERT INTO goose_db_version VALUES(13,12,1,'2026-12-24 21:42:17');
INSERT INTO goose_db_version VALUES(14,13,1,'2026-12-24 21:59:21');
CREATE TABLE users (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    name          TEXT NOT NULL,
    name_key      TEXT NOT NULL,
    role          TEXT NOT NULL CHECK (role IN ('guest', 'learner', 'instructor', 'admin')),
    password_hash TEXT NOT NULL,
    disabled      BOOLEAN NOT NULL,
    stored_bytes  INTEGER NOT NULL,
    created_at    DATETIME NOT NULL,
    active_at     DATETIME NOT NULL
, grade_revision INTEGER NOT NULL DEFAULT 0);
INSERT INTO users VALUES(1,'admin','admin','admin','$argon2id$v=19$m=19456,t=2,p=1$Cuz+DQuxVNnV95dE1Tn5gQ$aWD1uO/cI8iJHedN8hFJCDpBff3ARFJTFL66ChU8pts',0,0,'2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00',0);
INSERT INTO users VALUES(2,'instructor','instructor','instructor','$argon2id$v=19$m=19456,t=2,p=1$xCnApMjCouhX74+i88ze6A$caKXNnqkLuEDQkJqfjWFTCqkHNEmE1rJamlNa+z9+kA',0,0,'2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00',0);
INSERT INTO users VALUES(3,'learner','learner','learner','$argon2id$v=19$m=19456,t=2,p=1$z1piAeIlBgewaXQWRLXOJg$SfUuupBUYUtQkdUR6ZnYZEjuQLhSllGyUjTFX5oMjDI',0,0,'2026-03-02 14:00:00+00:00','2026-03-02 15:00:00+00:00',2);
INSERT INTO users VALUES(4,'classmate','classmate','learner','$argon2id$v=19$m=19456,t=2,p=1$OT1yAHktEGjP+5WBHdqoEg$JkTpfXpvTia6g+c/nwpxqhNsYak4SJz+v3Z5hZj0Uf8',0,0,'2026-03-02 14:00:00+00:00','2026-03-02 15:00:00+00:00',0);
INSERT INTO users VALUES(5,'','','guest','',0,4109,'2026-03-02 15:00:00+00:00','2026-03-02 15:00:00+00:00',0);
INSERT INTO users VALUES(6,'former','former','learner','',1,0,'2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00',4);
CREATE TABLE tokens (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    kind       TEXT NOT NULL,
    hash       TEXT NOT NULL UNIQUE,
    user_id    INTEGER REFERENCES users ON DELETE CASCADE,
    label      TEXT NOT NULL,
    created_at DATETIME NOT NULL,
    expires_at DATETIME
, issuer_id INTEGER REFERENCES users ON DELETE CASCADE, platform_id INTEGER REFERENCES platforms ON DELETE CASCADE, return_origin TEXT NOT NULL DEFAULT '');
INSERT INTO tokens VALUES(1,'api','5f1188bda19d17ece82aaa070029d9938cfdb65d55e81976806ee1f43f25013a',3,'script','2026-03-02 14:00:00+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(2,'session','bb9c6e83bceefcce01ee87f11e940ece45401440b77ae01a79e57cd273753386',5,'','2026-03-02 15:00:00+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(3,'session','e90b57a22275493547d26f652a3370347f35cc7f435d99e32095911bc7bf0f5e',1,'','2026-03-02 14:00:00+00:00','2026-04-01 14:00:00+00:00',NULL,NULL,'');
INSERT INTO tokens VALUES(4,'api','91d0deacff8f1c205c03d47ed0bcf0e57173b0d4ba0a6c6019d4dc350a156b81',3,'Command line','2026-12-24 11:31:52.087776358+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(5,'api','452db750f4b1a5b87e97c6e5661e61e0c162c363b98e3cb027c72993fde5b6ce',3,'Command line','2026-12-24 17:50:15.067481353+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(6,'api','420d593d68567b27c59344021380685858786e894c0e62c20393e52a92c9983f',3,'Command line','2026-12-24 21:06:32.407111939+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(7,'reset','unused',4,'','2026-03-02 14:00:00+00:00','2026-03-05 14:00:00+00:00',2,NULL,'');
INSERT INTO tokens VALUES(8,'session','launch-hash',3,'','2026-03-02 14:00:00+00:00','2026-04-01 14:00:00+00:00',NULL,1,'https://school.example.edu');
INSERT INTO tokens VALUES(9,'api','ec81e3d701d13f0d7e78dc36c41d4a907382589fc3b30f2c4ba2623e5c08d935',3,'Command line','2026-12-24 21:42:17.346112142+00:00',NULL,NULL,NULL,'');
INSERT INTO tokens VALUES(10,'api','f031f37eae0dc10a2fefe5bdc191953be1393ba61d97f75cbfc0d40f085a5f7d',3,'Command line','2026-12-24 21:59:21.863878369+00:00',NULL,NULL,NULL,'');
CREATE TABLE topics (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    slug         TEXT NOT NULL UNIQUE,
    title        TEXT NOT NULL,
    summary      TEXT NOT NULL,
    lesson       TEXT NOT NULL,
    position     INTEGER NOT NULL,
    minutes      INTEGER NOT NULL,
    requires     TEXT, -- JSON list of topics' slugs
    test         TEXT, -- JSON list of problems' slugs
    shipped_hash TEXT NOT NULL,
    created_at   DATETIME NOT NULL,
    updated_at   DATETIME NOT NULL
, author_id INTEGER REFERENCES users, revision INTEGER NOT NULL DEFAULT 1, published BOOLEAN NOT NULL DEFAULT TRUE, archived BOOLEAN NOT NULL DEFAULT FALSE, moved BOOLEAN NOT NULL DEFAULT FALSE, optional TEXT);
INSERT INTO topics VALUES(1,'tables','Tables','','A border is a prefix and a suffix.',1001,0,NULL,NULL,'','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00',2,1,1,0,0,NULL);
INSERT INTO topics VALUES(2,'shifts','Shifts','Another way to write the table.','Move each entry along.',1002,20,'["tables"]','["shifted"]','0f28397187ca0f0ca98776488bad753ea28547ddc1cc3cedb0f360602cb5bbcd','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00',NULL,2,0,1,1,'["shifted"]');
CREATE TABLE problems (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    slug         TEXT NOT NULL UNIQUE,
    title        TEXT NOT NULL,
    statement    TEXT NOT NULL,
    difficulty   TEXT NOT NULL,
    hints        TEXT, -- JSON list
    explanation  TEXT NOT NULL,
    task         TEXT NOT NULL,
    options      TEXT NOT NULL, -- JSON object
    modes        TEXT NOT NULL, -- JSON list
    cpu_millis   INTEGER NOT NULL,
    memory_mib   INTEGER NOT NULL,
    topic_id     INTEGER REFERENCES topics,
    position     INTEGER NOT NULL,
    published    BOOLEAN NOT NULL,
    archived     BOOLEAN NOT NULL,
    author_id    INTEGER REFERENCES users,
    version      TEXT NOT NULL,
    revision     INTEGER NOT NULL,
    shipped_hash TEXT NOT NULL,
    created_at   DATETIME NOT NULL,
    updated_at   DATETIME NOT NULL
, statement_format TEXT NOT NULL DEFAULT 'markdown', credits TEXT NOT NULL DEFAULT '', flags TEXT, checker TEXT, solution TEXT, moved BOOLEAN NOT NULL DEFAULT FALSE, sweep TEXT, audience TEXT NOT NULL DEFAULT 'everyone' CHECK (audience IN ('everyone', 'classes')), datasets TEXT);
INSERT INTO problems VALUES(1,'table','Table table','','',NULL,'','table','{}','["answer","dataset"]',2000,256,1,1001,1,0,2,'3b33b7b460fc9a861e67ca028fce48c52b068b418ea7736260a4367c4aeeac92',1,'','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00','markdown','',NULL,NULL,NULL,0,NULL,'everyone',NULL);
INSERT INTO problems VALUES(2,'sum','Sum sum','Add two numbers.','',NULL,'','','{}','["dataset","code"]',2000,256,NULL,1002,1,0,2,'bab950c12157c1bddb064ca200346a62e71704a23070261e0baadd9ee364fb41',1,'','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00','markdown','',NULL,NULL,NULL,0,NULL,'everyone','["61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4"]');
INSERT INTO problems VALUES(3,'search','Search search','','',NULL,'','find-all','{}','["code"]',2100,256,NULL,1003,1,0,2,'5e2c06238e9dcf30cf13dbf11b40547ef93eb9e9c69fdf43103f7f76f4d9f25c',2,'','2026-03-02 14:00:00+00:00','2026-03-02 15:00:00+00:00','markdown','',NULL,NULL,NULL,0,NULL,'everyone',NULL);
INSERT INTO problems VALUES(4,'shifted','A shifted table','Write the table.','easy','["Begin with -1."]','Each entry moves one place.','table','{"convention":"shifted"}','["answer","code"]',2000,256,2,2,0,1,NULL,'40c0c367f17c435478c81908d5494ed73199234168071833cfe02d6e1e0e6e92',2,'f39f45bbaa6d136e6f09fd620795837c1776f5d5284d9fb9b6a6d936dec3f884','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00','markdown','',NULL,NULL,NULL,1,'["aab\n","abacabab\n"]','classes',NULL);
INSERT INTO problems VALUES(5,'checked','A checked sum','<p>Add two numbers.</p>','',NULL,'','','{}','["dataset","code"]',1000,128,NULL,1004,0,1,1,'565e112687af1700bc486f6916f064092eaa5cf2e2ff34d7441448fb6d0e612a',3,'','2026-03-02 14:00:00+00:00','2026-03-02 14:00:00+00:00','html','Public domain','["strict"]','{"language":"python","name":"check.py","source":"import ruling","files":{"ruling.py":"exit(42)"}}','{"language":"python","source":"print(''Sum'', sum(map(int, input().split())))"}',0,NULL,'everyone','["61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4"]');
CREATE TABLE test_cases (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
    position   INTEGER NOT NULL,
    use        TEXT NOT NULL CHECK (use IN ('sample', 'by-hand', 'secret')),
    generator  TEXT NOT NULL,
    input      BLOB NOT NULL, name TEXT NOT NULL DEFAULT '', flags TEXT, solved_by TEXT NOT NULL DEFAULT '', input_hash TEXT NOT NULL DEFAULT '', answer BLOB NOT NULL DEFAULT x'010000ffff', shown TEXT, -- UTF-8, deflated
    UNIQUE (problem_id, position)
);
INSERT INTO test_cases VALUES(1,1,0,'sample','',X'000400fbff4141420a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(2,1,1,'by-hand','',X'000500faff414241420a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(3,1,2,'by-hand','',X'000500faff414142410a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(4,1,3,'by-hand','',X'000500faff414243410a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(5,1,4,'by-hand','',X'000500faff414141420a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(6,2,0,'sample','',X'000400fbff3120320a010000ffff','',NULL,'','5f858acdaf3d8162cce9e73cf664a3c075b16ed5ef3d3a8a18c03be3453747b9',X'000600f9ff53756d20330a010000ffff','{"output":"3\n","valid":true}');
INSERT INTO test_cases VALUES(7,2,1,'secret','',X'000a00f5ff3131313120323232320a010000ffff','',NULL,'','61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4',X'000900f6ff53756d20333333330a010000ffff',NULL);
INSERT INTO test_cases VALUES(10,3,0,'sample','',X'000a00f5ff6162610a61626162610a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(11,3,1,'secret','',X'000e00f1ff485553480a48555348485553480a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(12,4,0,'secret','random',X'000500faff414241420a010000ffff','',NULL,'','',X'010000ffff',NULL);
INSERT INTO test_cases VALUES(13,5,0,'secret','',X'000a00f5ff3131313120323232320a010000ffff','large','["exact"]','22580411fc3442064bcbb7024b2317cd122147963b5a8a77b19a8284db70823f','61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4',X'000900f6ff53756d20333333330a010000ffff',NULL);
CREATE TABLE quizzes (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    topic_id   INTEGER NOT NULL REFERENCES topics,
    kind       TEXT NOT NULL,
    state      TEXT NOT NULL,
    created_at DATETIME NOT NULL,
    ended_at   DATETIME
);
INSERT INTO quizzes VALUES(1,3,1,'skip','passed','2026-03-02 15:00:00+00:00','2026-03-02 15:00:00+00:00');
CREATE TABLE attempts (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id         INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id      INTEGER NOT NULL REFERENCES problems,
    problem_version TEXT NOT NULL,
    quiz_id         INTEGER REFERENCES quizzes ON DELETE CASCADE,
    mode            TEXT NOT NULL,
    task            TEXT NOT NULL,
    options         TEXT NOT NULL, -- JSON object
    input_hash      TEXT NOT NULL,
    state           TEXT NOT NULL,
    created_at      DATETIME NOT NULL,
    input           BLOB NOT NULL -- UTF-8, deflated
, flags TEXT, answer BLOB NOT NULL DEFAULT x'010000ffff');
INSERT INTO attempts VALUES(1,3,1,'3b33b7b460fc9a861e67ca028fce48c52b068b418ea7736260a4367c4aeeac92',1,'answer','table','{"convention":"prefix","final":"false"}','0f28397187ca0f0ca98776488bad753ea28547ddc1cc3cedb0f360602cb5bbcd','solved','2026-03-02 15:00:00+00:00',X'000b00f4ff5858585a585858585a5a0a010000ffff',NULL,X'010000ffff');
INSERT INTO attempts VALUES(2,3,2,'bab950c12157c1bddb064ca200346a62e71704a23070261e0baadd9ee364fb41',NULL,'dataset','','{}','61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4','open','2026-03-02 15:00:00+00:00',X'000a00f5ff3131313120323232320a010000ffff',NULL,X'000900f6ff53756d20333333330a010000ffff');
INSERT INTO attempts VALUES(3,5,1,'3b33b7b460fc9a861e67ca028fce48c52b068b418ea7736260a4367c4aeeac92',NULL,'answer','table','{"convention":"prefix","final":"false"}','f39f45bbaa6d136e6f09fd620795837c1776f5d5284d9fb9b6a6d936dec3f884','solved','2026-03-02 15:00:00+00:00',X'000500faff414142410a010000ffff',NULL,X'010000ffff');
INSERT INTO attempts VALUES(4,6,5,'565e112687af1700bc486f6916f064092eaa5cf2e2ff34d7441448fb6d0e612a',NULL,'dataset','','{}','61ff5b5c1a3634d3a24c001f1a4eddf6068135b7178eb55d159507001d0353b4','open','2026-03-02 14:00:00+00:00',X'000a00f5ff3131313120323232320a010000ffff','["exact"]',X'000900f6ff53756d20333333330a010000ffff');
CREATE TABLE submissions (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id         INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id      INTEGER NOT NULL REFERENCES problems,
    problem_version TEXT NOT NULL,
    attempt_id      INTEGER REFERENCES attempts ON DELETE CASCADE,
    mode            TEXT NOT NULL,
    language        TEXT NOT NULL,
    turn            INTEGER, -- the place in the queue; NULL once the submission is done
    verdict         TEXT NOT NULL, -- empty until it is known
    message         TEXT NOT NULL,
    mistakes        TEXT, -- JSON list of {id, message}
    created_at      DATETIME NOT NULL,
    output_hash     TEXT NOT NULL,
    output_cut      BOOLEAN NOT NULL,
    output          TEXT NOT NULL,
    details         TEXT, -- JSON object
    source          TEXT NOT NULL
, right_count INTEGER NOT NULL DEFAULT 0, total_count INTEGER NOT NULL DEFAULT 0, guided BOOLEAN NOT NULL DEFAULT FALSE, free_try BOOLEAN NOT NULL DEFAULT FALSE);
INSERT INTO submissions VALUES(1,3,1,'3b33b7b460fc9a861e67ca028fce48c52b068b418ea7736260a4367c4aeeac92',1,'answer','',NULL,'accepted','That is right.',NULL,'2026-03-02 15:00:00+00:00','40c0c367f17c435478c81908d5494ed73199234168071833cfe02d6e1e0e6e92',0,replace('0 1 2 0 1 2 3 3 4 0\n','\n',char(10)),'{}','',0,0,0,0);
INSERT INTO submissions VALUES(2,3,2,'bab950c12157c1bddb064ca200346a62e71704a23070261e0baadd9ee364fb41',2,'dataset','',NULL,'wrong_answer','Line 1, item 1: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxx"… is not right.',NULL,'2026-03-02 15:00:00+00:00','565e112687af1700bc486f6916f064092eaa5cf2e2ff34d7441448fb6d0e612a',1,'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx','{}','',0,0,0,0);
INSERT INTO submissions VALUES(3,3,3,'5e2c06238e9dcf30cf13dbf11b40547ef93eb9e9c69fdf43103f7f76f4d9f25c',NULL,'code','python',NULL,'wrong_answer','It failed test 1.','[{"id":"search-skips-overlaps","message":"It starts afresh."}]','2026-03-02 15:00:00+00:00','',0,'','{"tests":[{"verdict":"wrong_answer","sample":true,"cpu_ms":12,"memory_kib":3400},{"verdict":"","sample":false,"cpu_ms":0,"memory_kib":0}],"counterexample":{"input":"aa\naaa\n","expected":"2\n0 1\n","got":"1\n0\n","stderr":"","verdict":"wrong_answer","message":"A match is missing.","pattern":"aa","text":"aaa"}}','print(1 < 2)  # é',0,0,0,0);
INSERT INTO submissions VALUES(4,4,3,'5e2c06238e9dcf30cf13dbf11b40547ef93eb9e9c69fdf43103f7f76f4d9f25c',NULL,'code','python',1,'','',NULL,'2026-03-02 15:00:00+00:00','',0,'','{}','print(''queued'')',0,0,0,0);
INSERT INTO submissions VALUES(5,5,1,'3b33b7b460fc9a861e67ca028fce48c52b068b418ea7736260a4367c4aeeac92',3,'answer','',NULL,'accepted','That is right.',NULL,'2026-03-02 15:00:00+00:00','22580411fc3442064bcbb7024b2317cd122147963b5a8a77b19a8284db70823f',0,replace('0 1 0 1\n','\n',char(10)),'{}','',0,0,1,0);
INSERT INTO submissions VALUES(6,6,5,'bc74acb7180252d786de99873c0e76b46225d846de98368c27fcf6c47560c27e',NULL,'code','python',NULL,'wrong_answer','It failed test 1.',NULL,'2026-03-02 14:00:00+00:00','',0,'','{}','print(3333)',1,2,0,1);
CREATE TABLE progress (
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id INTEGER NOT NULL REFERENCES problems,
    tries      INTEGER NOT NULL,
    solved_at  DATETIME,
    PRIMARY KEY (user_id, problem_id)
) WITHOUT ROWID;
INSERT INTO progress VALUES(3,1,1,'2026-03-02 15:00:00+00:00');
INSERT INTO progress VALUES(3,2,1,NULL);
INSERT INTO progress VALUES(3,3,1,NULL);
INSERT INTO progress VALUES(5,1,1,'2026-03-02 15:00:00+00:00');
INSERT INTO progress VALUES(6,5,1,NULL);
CREATE TABLE mistake_notes (
    submission_id INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
    mistake       TEXT NOT NULL,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    evidence      TEXT NOT NULL,
    PRIMARY KEY (submission_id, mistake)
) WITHOUT ROWID;
INSERT INTO mistake_notes VALUES(3,'search-skips-overlaps',3,'made');
CREATE TABLE completions (
    user_id      INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    topic_id     INTEGER NOT NULL REFERENCES topics,
    completed_at DATETIME NOT NULL,
    PRIMARY KEY (user_id, topic_id)
) WITHOUT ROWID;
INSERT INTO completions VALUES(3,1,'2026-03-02 15:00:00+00:00');
INSERT INTO completions VALUES(5,1,'2026-03-02 15:00:00+00:00');
CREATE TABLE votes (
    topic_id INTEGER NOT NULL REFERENCES topics,
    user_id  INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    opinion  TEXT NOT NULL CHECK (opinion IN ('like', 'dislike')),
    PRIMARY KEY (topic_id, user_id)
) WITHOUT ROWID;
INSERT INTO votes VALUES(1,3,'like');
CREATE TABLE comments (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    topic_id   INTEGER NOT NULL REFERENCES topics,
    user_id    INTEGER REFERENCES users ON DELETE SET NULL,
    parent_id  INTEGER REFERENCES comments ON DELETE CASCADE,
    state      TEXT NOT NULL,
    created_at DATETIME NOT NULL,
    body       TEXT NOT NULL
, shows_code BOOLEAN NOT NULL DEFAULT FALSE);
INSERT INTO comments VALUES(1,1,3,NULL,'shown','2026-03-02 15:00:00+00:00','Why the longest?',0);
INSERT INTO comments VALUES(2,1,4,1,'shown','2026-03-02 15:00:00+00:00','It skips no match.',1);
CREATE TABLE problem_files (
    problem_id INTEGER NOT NULL REFERENCES problems ON DELETE CASCADE,
    path       TEXT NOT NULL,
    content    BLOB NOT NULL,
    PRIMARY KEY (problem_id, path)
);
INSERT INTO problem_files VALUES(2,'attachments/tool.py',X'706173730a');
CREATE TABLE outputs (
    submission_id INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    text          BLOB NOT NULL -- UTF-8, deflated
);
INSERT INTO outputs VALUES(2,X'ecc08100000000c230edf003f93600000000000000000878000000ffff');
CREATE TABLE rejudges (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    problem_id      INTEGER NOT NULL REFERENCES problems,
    problem_version TEXT NOT NULL,
    created_at      DATETIME NOT NULL,
    applied_at      DATETIME
);
INSERT INTO rejudges VALUES(1,3,'5e2c06238e9dcf30cf13dbf11b40547ef93eb9e9c69fdf43103f7f76f4d9f25c','2026-03-02 15:00:00+00:00','2026-03-02 15:00:00+00:00');
INSERT INTO rejudges VALUES(2,5,'565e112687af1700bc486f6916f064092eaa5cf2e2ff34d7441448fb6d0e612a','2026-03-02 15:00:00+00:00',NULL);
CREATE TABLE rejudge_items (
    rejudge_id    INTEGER NOT NULL REFERENCES rejudges ON DELETE CASCADE,
    submission_id INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
    outcome       TEXT NOT NULL CHECK (outcome IN ('pending', 'judged', 'input_gone', 'failed')),
    old_verdict   TEXT NOT NULL DEFAULT '',
    verdict       TEXT NOT NULL DEFAULT '',
    message       TEXT NOT NULL DEFAULT '',
    mistakes      TEXT, -- as in submissions
    details       TEXT, right_count INTEGER NOT NULL DEFAULT 0, total_count INTEGER NOT NULL DEFAULT 0, recounted BOOLEAN NOT NULL DEFAULT FALSE, -- as in submissions; NULL once they have been moved there
    PRIMARY KEY (rejudge_id, submission_id)
);
INSERT INTO rejudge_items VALUES(1,3,'judged','accepted','wrong_answer','It failed test 1.','[{"id":"search-skips-overlaps","message":"It starts afresh."}]',NULL,1,2,1);
INSERT INTO rejudge_items VALUES(2,6,'judged','wrong_answer','accepted','It passed.',NULL,'{"tests":[{"verdict":"accepted","sample":false,"cpu_ms":12,"memory_kib":3400}]}',0,0,0);
CREATE TABLE earlier_verdicts (
    id              INTEGER PRIMARY KEY AUTOINCREMENT,
    submission_id   INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
    problem_version TEXT NOT NULL,
    verdict         TEXT NOT NULL,
    message         TEXT NOT NULL,
    replaced_at     DATETIME NOT NULL
);
INSERT INTO earlier_verdicts VALUES(1,3,'bc74acb7180252d786de99873c0e76b46225d846de98368c27fcf6c47560c27e','accepted','It passed.','2026-03-02 15:00:00+00:00');
CREATE TABLE classes (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    name       TEXT NOT NULL,
    time_zone  TEXT NOT NULL,
    code       TEXT NOT NULL UNIQUE,
    joinable   BOOLEAN NOT NULL,
    archived   BOOLEAN NOT NULL,
    created_at DATETIME NOT NULL
, revision INTEGER NOT NULL DEFAULT 1);
INSERT INTO classes VALUES(1,'Strings','America/New_York','M2HY9JUV',1,0,'2026-03-02 14:00:00+00:00',1);
INSERT INTO classes VALUES(2,'Last term','Europe/Paris','K7PQ2WXA',0,1,'2026-03-02 14:00:00+00:00',3);
CREATE TABLE members (
    class_id   INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    role       TEXT NOT NULL CHECK (role IN ('learner', 'instructor')),
    full_name  TEXT NOT NULL,
    email      TEXT NOT NULL,
    login      TEXT NOT NULL,
    canvas_id  TEXT NOT NULL,
    student_id TEXT NOT NULL,
    section    TEXT NOT NULL,
    created_at DATETIME NOT NULL, claim TEXT NOT NULL DEFAULT '', claim_rejected BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (class_id, user_id)
) WITHOUT ROWID;
INSERT INTO members VALUES(1,2,'instructor','','','','','','','2026-03-02 14:00:00+00:00','',0);
INSERT INTO members VALUES(1,3,'learner','','','','','','','2026-03-02 14:00:00+00:00','s1001',1);
INSERT INTO members VALUES(1,4,'learner','','','','','','','2026-03-02 14:00:00+00:00','',0);
INSERT INTO members VALUES(2,1,'instructor','','','','','','','2026-03-02 14:00:00+00:00','',0);
INSERT INTO members VALUES(2,6,'learner','Émile Former','former@example.edu','former','1042','007','B','2026-03-02 14:00:00+00:00','',0);
CREATE TABLE assignments (
    id                 INTEGER PRIMARY KEY AUTOINCREMENT,
    class_id           INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
    title              TEXT NOT NULL,
    opens_at           DATETIME NOT NULL,
    due_at             DATETIME NOT NULL,
    late_days          INTEGER NOT NULL,
    late_percent       INTEGER NOT NULL,
    late_daily         BOOLEAN NOT NULL,
    modes              TEXT NOT NULL, -- JSON list
    no_hints           BOOLEAN NOT NULL,
    no_show_me         BOOLEAN NOT NULL,
    no_counterexamples BOOLEAN NOT NULL,
    revision           INTEGER NOT NULL,
    created_at         DATETIME NOT NULL
, no_where BOOLEAN NOT NULL DEFAULT FALSE, no_watch BOOLEAN NOT NULL DEFAULT FALSE, no_fixes BOOLEAN NOT NULL DEFAULT TRUE, instructions TEXT NOT NULL DEFAULT '', tries INTEGER NOT NULL DEFAULT 0, minutes INTEGER NOT NULL DEFAULT 0, partial_credit BOOLEAN NOT NULL DEFAULT FALSE, section_due TEXT);
INSERT INTO assignments VALUES(1,1,'Week 1','2026-03-02 14:00:00+00:00','2026-03-09 13:00:00+00:00',0,0,0,'["answer","dataset","code"]',0,0,1,1,'2026-03-02 14:00:00+00:00',0,0,1,'',0,0,0,NULL);
INSERT INTO assignments VALUES(2,2,'Last week','2026-03-01 08:00:00+00:00','2026-03-02 08:00:00+00:00',3,10,1,'["code"]',1,1,0,2,'2026-03-02 14:00:00+00:00',1,1,0,'',0,0,0,NULL);
INSERT INTO assignments VALUES(3,2,'Last quiz','2026-03-01 08:00:00+00:00','2026-03-02 08:00:00+00:00',0,0,0,'["answer"]',1,1,1,1,'2026-03-01 08:00:00+00:00',0,0,1,'Work **alone**.',2,30,1,'{"B":"2026-03-02T10:00:00Z"}');
CREATE TABLE assigned_problems (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    problem_id    INTEGER NOT NULL REFERENCES problems,
    position      INTEGER NOT NULL,
    points        INTEGER NOT NULL,
    PRIMARY KEY (assignment_id, problem_id)
) WITHOUT ROWID;
INSERT INTO assigned_problems VALUES(1,1,0,10);
INSERT INTO assigned_problems VALUES(1,3,1,10);
INSERT INTO assigned_problems VALUES(2,5,0,20);
INSERT INTO assigned_problems VALUES(3,4,0,5);
CREATE TABLE extensions (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    days          INTEGER NOT NULL, minutes INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (assignment_id, user_id)
) WITHOUT ROWID;
INSERT INTO extensions VALUES(1,3,2,0);
INSERT INTO extensions VALUES(3,6,0,15);
CREATE TABLE diagnoses (
    submission_id INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    part          TEXT, -- NULL until the program has been examined, and empty if no part was seen to be at fault
    tries         INTEGER NOT NULL DEFAULT 0, -- how often an examination in the background has begun
    stored_at     DATETIME,
    result        BLOB -- deflated JSON; NULL if there is none, or if it was dropped to make room
);
INSERT INTO diagnoses VALUES(3,'search',1,'2026-03-02 15:00:00+00:00',X'658f410ec2400845af4266dd9876eb0d3c825163d0d076623b6d80a99aa6777740776ec8e7f1f98435c434670d7b0888e78456420561467628847cef8d481e47e4b7c1e39419146f034114e0d8f5ba33cb101349319c56974535858e24829d75e1a0205a9205b06592deb744692ec37abb9486732a7a75f81fb520473b2bee696d5e57d0d8e2c3233ca38d2c7a7df2943a83fe8d2a71fa7e6937955ebf9f316cdb07');
CREATE TABLE repairs (
    submission_id   INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    problem_version TEXT NOT NULL, -- the version whose tests the fix passed
    source          BLOB NOT NULL -- deflated; the text is empty if no fix was found
);
INSERT INTO repairs VALUES(3,'5e2c06238e9dcf30cf13dbf11b40547ef93eb9e9c69fdf43103f7f76f4d9f25c',X'2b28cacc2bd13054b0b15530d25450505638bc1200');
CREATE TABLE taken_fixes (
    submission_id INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id    INTEGER NOT NULL REFERENCES problems,
    taken_at      DATETIME NOT NULL
);
INSERT INTO taken_fixes VALUES(3,3,3,'2026-03-02 15:00:00+00:00');
CREATE TABLE lesson_places (
    user_id  INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    topic_id INTEGER NOT NULL REFERENCES topics,
    step     TEXT NOT NULL, -- the anchor of the step that was opened last
    seen_at  DATETIME NOT NULL,
    PRIMARY KEY (user_id, topic_id)
) WITHOUT ROWID;
INSERT INTO lesson_places VALUES(3,1,'summary','2026-03-02 15:00:00+00:00');
CREATE TABLE lesson_marks (
    id       INTEGER PRIMARY KEY,
    user_id  INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    topic_id INTEGER NOT NULL REFERENCES topics,
    item     TEXT NOT NULL, -- the key of a question that was answered, or of a step with no question that was opened
    done_at  DATETIME NOT NULL,
    UNIQUE (user_id, topic_id, item)
);
INSERT INTO lesson_marks VALUES(1,3,1,'step summary','2026-03-02 15:00:00+00:00');
CREATE TABLE pictures (
    id         INTEGER PRIMARY KEY,
    hash       TEXT NOT NULL UNIQUE,
    author_id  INTEGER REFERENCES users ON DELETE SET NULL,
    media_type TEXT NOT NULL,
    created_at DATETIME NOT NULL,
    content    BLOB NOT NULL
);
INSERT INTO pictures VALUES(1,'ef1955ae757c8b966c83248350331bd3a30f658ced11f387f8ebf05ab3368629',2,'image/gif','2026-03-02 15:00:00+00:00',X'47494638396101000100800000000000ffffff21f90401000000002c000000000100010000020144003b');
CREATE TABLE assignment_starts (
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    started_at    DATETIME NOT NULL,
    PRIMARY KEY (assignment_id, user_id)
) WITHOUT ROWID;
INSERT INTO assignment_starts VALUES(3,3,'2026-03-01 09:00:00+00:00');
INSERT INTO assignment_starts VALUES(3,6,'2026-03-01 09:00:00+00:00');
CREATE TABLE overrides (
    id            INTEGER PRIMARY KEY,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    problem_id    INTEGER NOT NULL REFERENCES problems,
    score         INTEGER, -- in hundredths of a point; NULL leaves the earned score
    excused       BOOLEAN NOT NULL,
    comment       TEXT NOT NULL,
    author_id     INTEGER REFERENCES users ON DELETE SET NULL,
    created_at    DATETIME NOT NULL
);
INSERT INTO overrides VALUES(1,3,3,4,250,0,'Half of it was right.',1,'2026-03-02 14:00:00+00:00');
INSERT INTO overrides VALUES(2,3,6,4,NULL,1,'Get well soon.',1,'2026-03-02 14:00:00+00:00');
CREATE TABLE former_members (
    class_id   INTEGER NOT NULL REFERENCES classes ON DELETE CASCADE,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    full_name  TEXT NOT NULL,
    email      TEXT NOT NULL,
    login      TEXT NOT NULL,
    canvas_id  TEXT NOT NULL,
    student_id TEXT NOT NULL,
    section    TEXT NOT NULL,
    removed_at DATETIME NOT NULL,
    PRIMARY KEY (class_id, user_id)
) WITHOUT ROWID;
INSERT INTO former_members VALUES(2,3,'Lee Learner','lee@example.edu','lee','1043','008','A','2026-03-02 14:00:00+00:00');
CREATE TABLE assignment_previews (
    user_id       INTEGER PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    previewed_at  DATETIME NOT NULL
);
INSERT INTO assignment_previews VALUES(3,3,'2026-03-02 15:00:00+00:00');
CREATE TABLE identities (
    provider   TEXT NOT NULL, -- "lti:" and a platform's id, or "oidc:" and an issuer
    subject    TEXT NOT NULL,
    user_id    INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at DATETIME NOT NULL,
    PRIMARY KEY (provider, subject)
) WITHOUT ROWID;
INSERT INTO identities VALUES('lti:1','subject-3',3,'2026-03-02 14:00:00+00:00');
INSERT INTO identities VALUES('oidc:https://id.example.edu','subject-6',6,'2026-03-02 14:00:00+00:00');
CREATE TABLE platforms (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    name        TEXT NOT NULL,
    issuer      TEXT NOT NULL,
    client_id   TEXT NOT NULL,
    auth_url    TEXT NOT NULL,
    token_url   TEXT NOT NULL,
    keys_url    TEXT NOT NULL,
    deployments TEXT, -- JSON list
    origins     TEXT, -- JSON list
    disabled    BOOLEAN NOT NULL,
    created_at  DATETIME NOT NULL, seen_origins TEXT,
    UNIQUE (issuer, client_id)
);
INSERT INTO platforms VALUES(1,'lms.example.edu','https://lms.example.edu','1001','https://lms.example.edu/auth','https://lms.example.edu/token','https://lms.example.edu/keys','["7"]','["https://school.example.edu"]',1,'2026-12-24 21:41:33.023175107+00:00','["https://other.example.edu"]');
CREATE TABLE tool_keys (
    id         TEXT NOT NULL PRIMARY KEY,
    private    BLOB NOT NULL,
    created_at DATETIME NOT NULL
);
INSERT INTO tool_keys VALUES('FIXTUREKEY',X'6e6f742061207265616c206b6579','2026-03-02 14:00:00+00:00');
CREATE TABLE lms_courses (
    class_id    INTEGER PRIMARY KEY REFERENCES classes ON DELETE CASCADE,
    platform_id INTEGER NOT NULL REFERENCES platforms,
    context     TEXT NOT NULL, -- the platform's id of the course
    roster_url  TEXT NOT NULL,
    line_items  TEXT NOT NULL, -- the address of the list of its gradebook's columns
    scopes      TEXT, -- JSON list: what the platform lets kmpjudge do with grades
    UNIQUE (platform_id, context)
);
INSERT INTO lms_courses VALUES(2,1,'course-9','https://lms.example.edu/courses/9/members','https://lms.example.edu/courses/9/line_items','["https://purl.imsglobal.org/spec/lti-ags/scope/score"]');
CREATE TABLE lms_links (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    class_id      INTEGER NOT NULL REFERENCES lms_courses ON DELETE CASCADE,
    resource      TEXT NOT NULL, -- the platform's id of the link
    title         TEXT NOT NULL,
    assignment_id INTEGER REFERENCES assignments ON DELETE SET NULL,
    line_item     TEXT NOT NULL, -- the address of its column, or empty while none is known
    created_at    DATETIME NOT NULL, content TEXT NOT NULL DEFAULT '',
    UNIQUE (class_id, resource)
);
INSERT INTO lms_links VALUES(1,2,'link-4','Last quiz',3,'https://lms.example.edu/courses/9/line_items/4','2026-03-02 14:00:00+00:00','assignment=FIXTURETEMPLATENAME2345678');
CREATE TABLE lms_assignments (
    class_id      INTEGER NOT NULL REFERENCES lms_courses ON DELETE CASCADE,
    content       TEXT NOT NULL,
    assignment_id INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    PRIMARY KEY (class_id, content)
) WITHOUT ROWID;
INSERT INTO lms_assignments VALUES(2,'assignment=FIXTURETEMPLATENAME2345678',3);
CREATE TABLE lms_templates (
    name        TEXT NOT NULL PRIMARY KEY, -- random: the value of the custom parameter "assignment"
    platform_id INTEGER NOT NULL REFERENCES platforms ON DELETE CASCADE,
    class_id    INTEGER REFERENCES classes ON DELETE SET NULL, -- where it was chosen
    template    TEXT NOT NULL -- JSON
);
INSERT INTO lms_templates VALUES('FIXTURETEMPLATENAME2345678',1,2,'{"Title":"Last quiz","Modes":["answer"],"Problems":[{"ID":4,"Points":5}]}');
CREATE TABLE lms_scores (
    user_id       INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    link_id       INTEGER NOT NULL REFERENCES lms_links ON DELETE CASCADE,
    platform_id   INTEGER NOT NULL, -- that of the link's course, repeated for the indexes
    changed       BOOLEAN NOT NULL DEFAULT TRUE, -- the grade may have changed. Triggers set it, so no code can forget
    state         TEXT NOT NULL DEFAULT '' CHECK (state IN ('', 'waiting', 'sent', 'refused')),
    content       TEXT NOT NULL DEFAULT '', -- a hash of the score that the state is about
    waiting_since DATETIME,
    due_at        DATETIME, -- when to try it next; NULL for never
    failures      INTEGER NOT NULL DEFAULT 0,
    reason        TEXT NOT NULL DEFAULT '', -- why the last try failed
    remedy        TEXT NOT NULL DEFAULT '',
    stamp         DATETIME, -- the timestamp of the last try
    graded        BOOLEAN NOT NULL DEFAULT FALSE, -- the platform may hold points
    sent_comment  TEXT NOT NULL DEFAULT '', -- hashes of the comment and of the time of the work that the platform took
    sent_work     TEXT NOT NULL DEFAULT '',
    PRIMARY KEY (user_id, link_id)
) WITHOUT ROWID;
INSERT INTO lms_scores VALUES(3,1,1,1,'waiting','3f1c9a7be2d04c55','2026-03-02 14:00:00+00:00','2026-03-02 14:05:00+00:00',2,'The LMS did not answer in time.','Check that it is published.','2026-03-02 14:04:00+00:00',1,'9d2e41b07a6c8f13','c07b5e92d1a4f368');
INSERT INTO lms_scores VALUES(6,1,1,1,'','',NULL,NULL,0,'','',NULL,0,'','');
CREATE TABLE lms_rosters (
    class_id INTEGER PRIMARY KEY REFERENCES lms_courses ON DELETE CASCADE,
    read_at  DATETIME NOT NULL,
    failure  TEXT NOT NULL, -- why it could not be read, or empty
    listed   INTEGER NOT NULL,
    added    INTEGER NOT NULL,
    matched  INTEGER NOT NULL,
    absent   TEXT -- JSON list: the ids of the learners who came from the course and are no longer in it
);
INSERT INTO lms_rosters VALUES(2,'2026-03-02 14:00:00+00:00','The LMS did not answer in time.',3,1,1,'[3]');
CREATE TABLE registration_links (
    hash        TEXT NOT NULL PRIMARY KEY,
    expires_at  DATETIME NOT NULL,
    used_by     TEXT NOT NULL, -- the hash of the request that used the link, or empty
    platform_id INTEGER REFERENCES platforms ON DELETE SET NULL
) WITHOUT ROWID;
INSERT INTO registration_links VALUES('link-hash','2026-03-04 09:00:00+00:00','request-hash',1);
CREATE TABLE rejudge_backlog (
    rejudge_id    INTEGER NOT NULL REFERENCES rejudges ON DELETE CASCADE,
    learner       INTEGER NOT NULL, -- whose submission it was when it was listed; only for the order
    submission_id INTEGER NOT NULL,
    changes       BOOLEAN NOT NULL, -- whether any verdict or mistake of this learner changes
    PRIMARY KEY (rejudge_id, learner, submission_id)
) WITHOUT ROWID;
INSERT INTO rejudge_backlog VALUES(1,3,3,1);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('goose_db_version',14);
INSERT INTO sqlite_sequence VALUES('users',6);
INSERT INTO sqlite_sequence VALUES('tokens',10);
INSERT INTO sqlite_sequence VALUES('topics',2);
INSERT INTO sqlite_sequence VALUES('problems',5);
INSERT INTO sqlite_sequence VALUES('test_cases',13);
INSERT INTO sqlite_sequence VALUES('classes',2);
INSERT INTO sqlite_sequence VALUES('assignments',3);
INSERT INTO sqlite_sequence VALUES('quizzes',1);
INSERT INTO sqlite_sequence VALUES('attempts',4);
INSERT INTO sqlite_sequence VALUES('submissions',6);
INSERT INTO sqlite_sequence VALUES('rejudges',2);
INSERT INTO sqlite_sequence VALUES('earlier_verdicts',1);
INSERT INTO sqlite_sequence VALUES('comments',2);
INSERT INTO sqlite_sequence VALUES('platforms',1);
INSERT INTO sqlite_sequence VALUES('lms_links',1);
CREATE UNIQUE INDEX users_by_name ON users (name_key) WHERE role <> 'guest';
CREATE INDEX guests_by_size ON users (stored_bytes) WHERE role = 'guest';
CREATE INDEX tokens_by_user ON tokens (user_id, kind);
CREATE INDEX quizzes_by_user ON quizzes (user_id, topic_id);
CREATE INDEX attempts_by_user ON attempts (user_id, problem_id, state);
CREATE INDEX attempts_by_quiz ON attempts (quiz_id) WHERE quiz_id IS NOT NULL;
CREATE INDEX submissions_queue ON submissions (turn, id, user_id) WHERE turn IS NOT NULL;
CREATE INDEX submissions_by_user ON submissions (user_id);
CREATE INDEX submissions_by_attempt ON submissions (attempt_id);
CREATE INDEX mistake_notes_by_user ON mistake_notes (user_id);
CREATE INDEX completions_by_topic ON completions (topic_id, completed_at);
CREATE INDEX votes_by_user ON votes (user_id);
CREATE INDEX comments_by_topic ON comments (topic_id, parent_id);
CREATE INDEX comments_by_parent ON comments (parent_id);
CREATE INDEX comments_by_user ON comments (user_id);
CREATE INDEX submissions_by_version ON submissions (problem_id, problem_version, mode, turn, attempt_id) WHERE mode <> 'answer';
CREATE UNIQUE INDEX rejudges_unapplied ON rejudges (problem_id) WHERE applied_at IS NULL;
CREATE INDEX rejudge_items_pending ON rejudge_items (rejudge_id, submission_id) WHERE outcome = 'pending';
CREATE INDEX rejudge_items_by_submission ON rejudge_items (submission_id);
CREATE INDEX earlier_verdicts_by_submission ON earlier_verdicts (submission_id);
CREATE INDEX members_by_user ON members (user_id, role);
CREATE INDEX assignments_by_class ON assignments (class_id);
CREATE INDEX extensions_by_user ON extensions (user_id);
CREATE INDEX mistakes_made ON mistake_notes (user_id, mistake) WHERE evidence = 'made';
CREATE INDEX attempts_by_input ON attempts (user_id, problem_id, input_hash);
CREATE INDEX votes_by_opinion ON votes (topic_id, opinion);
CREATE INDEX taken_fixes_by_user ON taken_fixes (user_id, problem_id, taken_at);
CREATE INDEX submissions_failed ON submissions (user_id, problem_id, created_at, verdict, language, turn)
    WHERE mode = 'code' AND verdict NOT IN ('', 'accepted', 'judge_error');
CREATE INDEX pictures_by_author ON pictures (author_id);
CREATE INDEX assignment_starts_by_user ON assignment_starts (user_id);
CREATE INDEX overrides_by_assignment ON overrides (assignment_id, user_id);
CREATE INDEX overrides_by_user ON overrides (user_id);
CREATE INDEX overrides_by_author ON overrides (author_id);
CREATE INDEX submissions_by_effort
    ON submissions (user_id, problem_id, created_at, verdict, mode, right_count, total_count, guided, free_try);
CREATE TRIGGER submission_added AFTER INSERT ON submissions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER submission_changed AFTER UPDATE OF user_id, verdict, right_count, total_count ON submissions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER override_added AFTER INSERT ON overrides
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER override_changed AFTER UPDATE ON overrides
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER extension_added AFTER INSERT ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER extension_changed AFTER UPDATE ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER extension_deleted AFTER DELETE ON extensions
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = old.user_id; END;
CREATE TRIGGER start_added AFTER INSERT ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER start_changed AFTER UPDATE ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER start_deleted AFTER DELETE ON assignment_starts
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = old.user_id; END;
CREATE TRIGGER member_added AFTER INSERT ON members
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE TRIGGER member_changed AFTER UPDATE OF user_id, section ON members
BEGIN UPDATE users SET grade_revision = grade_revision + 1 WHERE id = new.user_id; END;
CREATE INDEX members_by_email ON members (email COLLATE NOCASE);
CREATE INDEX members_by_login ON members (login COLLATE NOCASE);
CREATE INDEX former_members_by_user ON former_members (user_id);
CREATE INDEX former_members_by_email ON former_members (email COLLATE NOCASE);
CREATE INDEX former_members_by_login ON former_members (login COLLATE NOCASE);
CREATE TRIGGER member_returned AFTER INSERT ON members
BEGIN DELETE FROM former_members WHERE class_id = new.class_id AND user_id = new.user_id; END;
CREATE INDEX tokens_by_issuer ON tokens (issuer_id) WHERE issuer_id IS NOT NULL;
CREATE INDEX assignment_previews_by_assignment ON assignment_previews (assignment_id);
CREATE INDEX submissions_judge_errors ON submissions (problem_id, created_at) WHERE verdict = 'judge_error';
CREATE INDEX submissions_uncounted ON submissions (problem_id, created_at, user_id, turn)
    WHERE mode = 'code' AND verdict NOT IN ('', 'accepted', 'judge_error', 'compile_error') AND total_count = 0;
CREATE UNIQUE INDEX identities_by_user ON identities (user_id, provider);
CREATE INDEX lms_links_by_assignment ON lms_links (assignment_id);
CREATE INDEX tokens_by_platform ON tokens (platform_id) WHERE platform_id IS NOT NULL;
CREATE INDEX lms_assignments_by_assignment ON lms_assignments (assignment_id);
CREATE INDEX lms_templates_by_class ON lms_templates (class_id);
CREATE INDEX lms_scores_by_link ON lms_scores (link_id, state);
CREATE INDEX lms_scores_changed ON lms_scores (platform_id) WHERE changed;
CREATE INDEX lms_scores_due ON lms_scores (platform_id, due_at) WHERE due_at IS NOT NULL;
CREATE TRIGGER score_of_learner AFTER UPDATE OF grade_revision ON users
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = new.id;
END;
CREATE TRIGGER score_of_new_identity AFTER INSERT ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = new.user_id;
END;
CREATE TRIGGER score_of_moved_identity AFTER UPDATE ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id IN (old.user_id, new.user_id);
END;
CREATE TRIGGER score_of_deleted_identity AFTER DELETE ON identities
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = old.user_id;
END;
CREATE TRIGGER score_of_new_member AFTER INSERT ON members WHEN new.role = 'learner'
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT new.user_id, id, platform_id FROM lms_links JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND assignment_id IS NOT NULL
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
CREATE TRIGGER score_of_new_role AFTER UPDATE OF role ON members WHEN new.role <> old.role
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT new.user_id, id, platform_id FROM lms_links JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND assignment_id IS NOT NULL
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
CREATE TRIGGER score_of_removed_member AFTER DELETE ON members
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND user_id = old.user_id;
END;
CREATE TRIGGER score_of_new_link AFTER INSERT ON lms_links WHEN new.assignment_id IS NOT NULL
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT user_id, new.id, platform_id FROM members JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND role = 'learner'
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
CREATE TRIGGER score_of_changed_link AFTER UPDATE ON lms_links
WHEN new.assignment_id IS NOT old.assignment_id
    OR new.assignment_id IS NOT NULL AND (new.line_item <> old.line_item OR new.class_id <> old.class_id)
BEGIN
    INSERT INTO lms_scores (user_id, link_id, platform_id)
    SELECT user_id, new.id, platform_id FROM members JOIN lms_courses USING (class_id)
    WHERE class_id = new.class_id AND role = 'learner'
    ON CONFLICT DO UPDATE SET changed = TRUE;
END;
CREATE TRIGGER score_of_assignment AFTER UPDATE ON assignments
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE assignment_id = new.id);
END;
CREATE TRIGGER score_of_assigned_problem AFTER INSERT ON assigned_problems
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE assignment_id = new.assignment_id);
END;
CREATE TRIGGER score_of_class AFTER UPDATE ON classes
WHEN new.time_zone <> old.time_zone OR new.archived <> old.archived
BEGIN
    UPDATE lms_scores SET changed = TRUE
    WHERE NOT changed AND link_id IN (SELECT id FROM lms_links WHERE class_id = new.id);
END;
COMMIT;
