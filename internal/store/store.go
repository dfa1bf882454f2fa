package store

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"gorm.io/driver/sqlite"
	"gorm.io/gorm"
	"gorm.io/gorm/logger"
)

// FileName is the database's name inside the data folder.
const FileName = "kmpjudge.db"

const (
	// A deferred transaction that reads and then writes fails at once when another process
	// writes, whatever the busy timeout; an immediate one waits its turn.
	writerOptions = "_journal_mode=WAL&_synchronous=FULL&_busy_timeout=10000&_foreign_keys=on&_txlock=immediate"
	readerOptions = "_query_only=on&_busy_timeout=10000"
)

// Store is an open database: a pool of readers beside a single writer.
type Store struct {
	readers *gorm.DB
	writer  writer
	clock   func() time.Time
}

// Reader runs queries that change nothing.
type Reader struct{ db *gorm.DB }

// Tx is a write transaction. Its reads see its own writes.
type Tx struct{ Reader }

// Open opens the database in dir, making and migrating it as needed.
func Open(ctx context.Context, dir string, clock func() time.Time) (*Store, error) {
	if !builtWithCgo {
		return nil, errors.New("this kmpjudge was built without a C compiler, which SQLite needs: " +
			"install gcc or clang and build it again with CGO_ENABLED=1")
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("make the data folder: %w", err)
	}
	path, err := filepath.Abs(filepath.Join(dir, FileName))
	if err != nil {
		return nil, err
	}
	s := &Store{clock: clock, writer: writer{turn: make(chan struct{}, 1)}}
	if err := s.open(ctx, path); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", path, err), s.Close())
	}
	return s, nil
}

func (s *Store) open(ctx context.Context, path string) (err error) {
	// Two commands may meet on a new or an old database; one of them migrates it.
	unlock, err := lockFile(path + ".migrating")
	if err != nil {
		return err
	}
	defer unlock()
	if err := createPrivate(path); err != nil {
		return err
	}
	if s.writer.db, err = s.connect(path, writerOptions, 1); err != nil {
		return err
	}
	if err := migrate(ctx, s.writer.db, path); err != nil {
		return err
	}
	s.readers, err = s.connect(path, readerOptions, max(4, runtime.NumCPU()))
	return err
}

// createPrivate makes a missing database file that only its owner can read; SQLite's logs inherit that.
// It never opens an existing one, since closing it would drop the locks that this process holds on it.
func createPrivate(path string) error {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if errors.Is(err, os.ErrExist) {
		return nil
	} else if err != nil {
		return err
	}
	return file.Close()
}

func (s *Store) connect(path, options string, connections int) (*gorm.DB, error) {
	source := url.URL{Scheme: "file", Path: path, RawQuery: options + "&_stmt_cache_size=64"}
	db, err := gorm.Open(sqlite.Open(source.String()), &gorm.Config{
		Logger:                 logger.Discard, // the default one prints values, passwords' hashes among them
		NowFunc:                s.Now,
		TranslateError:         true,
		SkipDefaultTransaction: true,
	})
	if err != nil {
		return nil, err
	}
	pool, err := db.DB()
	if err != nil {
		return nil, err
	}
	pool.SetMaxOpenConns(connections)
	pool.SetMaxIdleConns(connections)
	return db, nil
}

// Close closes the database. The writer goes last, so that it checkpoints the log into the file.
func (s *Store) Close() error {
	var errs []error
	for _, db := range []*gorm.DB{s.readers, s.writer.db} {
		if db == nil {
			continue
		}
		pool, err := db.DB()
		if err == nil {
			err = pool.Close()
		}
		errs = append(errs, err)
	}
	return errors.Join(errs...)
}

// Now is the time that records are stamped with. SQLite compares times as text, so it is always UTC.
func (s *Store) Now() time.Time { return s.clock().UTC() }

// Now is the time by the store's clock.
func (r Reader) Now() time.Time { return r.db.NowFunc() }

// Read gives access to what has been committed. Its queries are short and run to their end:
// watching for a cancellation would cost a goroutine for each row.
func (s *Store) Read(ctx context.Context) Reader {
	return Reader{s.readers.WithContext(context.WithoutCancel(ctx))}
}
