package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// TestCases lists a problem's test cases of the given uses, in order.
func (r Reader) TestCases(problemID int64, uses ...model.TestUse) ([]model.TestCase, error) {
	return all[model.TestCase](r.db.Where("problem_id = ? AND use IN ?", problemID, uses).Order("position"))
}

// TestCaseByInput finds the first test case with a given input, of a taskless problem.
func (r Reader) TestCaseByInput(problemID int64, inputHash string) (model.TestCase, error) {
	query := r.db.Where("problem_id = ? AND input_hash = ?", problemID, inputHash).Order("position")
	return one[model.TestCase](query, "test")
}

// SetDatasets stores a problem's datasets, unless it has been saved since it was read. It does not count as an edit.
func (tx Tx) SetDatasets(problem model.Problem) error {
	return tx.db.Model(&problem).Where("revision = ?", problem.Revision).Select("datasets").UpdateColumns(problem).Error
}

// ShortSecretInputs lists a problem's secret inputs that have at most so many bytes when compressed.
func (r Reader) ShortSecretInputs(problemID int64, limit int) ([]string, error) {
	tests, err := all[model.TestCase](r.db.Select("input").
		Where("problem_id = ? AND use = ? AND length(input) <= ?", problemID, model.SecretTest, limit))
	inputs := make([]string, len(tests))
	for i, test := range tests {
		inputs[i] = test.Input
	}
	return inputs, err
}

// ReplaceTestCases makes tests the problem's only test cases, in this order.
func (tx Tx) ReplaceTestCases(problemID int64, tests []model.TestCase) error {
	if err := tx.db.Where("problem_id = ?", problemID).Delete(&model.TestCase{}).Error; err != nil {
		return err
	}
	for position, test := range tests {
		test.ID, test.ProblemID, test.Position = 0, problemID, position
		if err := tx.db.Create(&test).Error; err != nil {
			return err
		}
	}
	return nil
}

// ProblemWithTests reads a problem and all its test cases as they were at one moment.
func (r Reader) ProblemWithTests(id int64) (problem model.Problem, tests []model.TestCase, err error) {
	err = r.db.Transaction(func(db *gorm.DB) (err error) {
		snapshot := Reader{db}
		if problem, err = snapshot.ProblemByID(id); err == nil {
			tests, err = snapshot.TestCases(id, model.SampleTest, model.ByHandTest, model.SecretTest)
		}
		return err
	})
	return problem, tests, err
}
