package browsertest

import (
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestAnAdminRegistersAPlatformInItsFrame(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	a.AddToolKey(t)
	lms, admin := ltitest.New(t, ltitest.Canvas, a.Clock.Now), a.signedIn("Grace", model.Admin)
	admin.visit("/admin")
	following(`"Platforms"`, `"Make a registration link"`)(admin)
	link := eval[string](admin, `document.querySelector("#secret").innerText`)

	inLMS := newTab(t, "")
	inLMS.visit(lms.RegistrationFrameURL(link))
	inLMS.until("the message that closes the frame", `!document.querySelector("#closed").hidden`)

	db := apptest.Must(store.Open(t.Context(), a.DataDir, a.Clock.Now))(t)
	platform := apptest.Must(db.Read(t.Context()).Platform(1))(t)
	platform.SeenOrigins = []string{"https://canvas.a-long-name-of-a-school.test"}
	apptest.OK(t, db.Write(t.Context(), func(tx store.Tx) error { return tx.SavePlatform(&platform) }))
	apptest.OK(t, db.Close())
	a.walk([]stop{
		{"lti-register", inLMS, eval[string](inLMS, `document.querySelector("#tool").src`), "is registered", nil},
		{"platforms", admin, "/admin/platforms", "a-long-name-of-a-school", nil},
		{"platforms-checked", admin, "", "answers, with 3 keys", following(`"Rotate the key"`, `"Check the keys"`)},
		{"platform-new", admin, "/admin/new-platform?like=canvas", "Enter the client ID", following(`"Save"`)},
		{"platform-edit", admin, "/admin/platforms/1", "Edit a platform", nil},
	})
}
