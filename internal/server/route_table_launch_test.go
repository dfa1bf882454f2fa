package server_test

// No role's session comes from a launch, and no platform is registered.
var launchRows = []row{
	{"GET /lti/login", anyone(422), ""},
	{"POST /lti/login", anyone(403), "iss=https://lms.example&login_hint=1"},
	{"GET /lti/launch", anyone(422), ""},
	{"POST /lti/launch", anyone(401), "state=guess&id_token=guess"},
	{"GET /lti/choose/guess", anyone(404), ""},
	{"POST /lti/choose/guess", anyone(404), "action=cancel"},
	{"GET /lti/enter", accounts(303, 403), ""},
	{"GET /lti/window", anyone(403), ""},
	{"POST /lti/window", anyone(403), "secret=guess"},
	{"GET /account/link", accounts(409, 303), ""},
	{"POST /account/link", accounts(409, 401), "action=password&name=Ada&password=guess"},
	{"POST /teach/classes/{class}/move-course", teacher(422, 401), "to=0"},
	{"POST /api/v1/classes/{class}/move-course", teacher(422, 401), `{"to": 0}`},
}
