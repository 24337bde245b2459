#include "tests/support/suite.h"
#include "ui/base/worker.h"

#include <QSignalSpy>
#include <QThread>

using namespace covsteiner;
using namespace covsteiner::ui;

class WorkerTest : public QObject {
    Q_OBJECT

    static int untilCancelled(const Control& control) {
        for (;;) {
            control.report({"Waiting", 1, 2});
            QThread::msleep(1);
        }
    }

private slots:
    void worksElsewhereAndAnswersHere() {
        Worker worker;
        QThread* worked = nullptr;
        QThread* answered = nullptr;
        worker.start([](const Control&) { return QThread::currentThread(); },
                     [&](QThread* thread) {
                         worked = thread;
                         answered = QThread::currentThread();
                     });
        QTRY_COMPARE(answered, QThread::currentThread());
        QVERIFY(worked != answered);
        QVERIFY(!worker.busy());
    }

    void aNewerJobSilencesTheOlder() {
        Worker worker;
        const QSignalSpy failures(&worker, &Worker::failed);
        QList<int> heard;
        const auto hear = [&](int value) { heard << value; };
        worker.start(untilCancelled, hear);
        worker.start([](const Control&) { return 1; }, hear);
        worker.start([](const Control&) { return 2; }, hear);
        QTRY_VERIFY(worker.findChildren<QThread*>().empty());
        QCOMPARE(heard, QList<int>{2});
        QVERIFY(failures.empty());
    }

    void reportsProgressAndEndsWithItsOwner() {
        Worker worker;
        const QSignalSpy progress(&worker, &Worker::progressed);
        worker.start(untilCancelled, [](int) {});
        QTRY_VERIFY(!progress.empty());
        QCOMPARE(progress[0], (QVariantList{"Waiting", 1, 2}));
    }

    void reportsWhatWasThrown() {
        Worker worker;
        const QSignalSpy failures(&worker, &Worker::failed);
        worker.start([](const Control&) -> int { throw BadInput("λ is wrong."); }, [](int) {});
        QTRY_COMPARE(failures.size(), 1);
        QCOMPARE(failures[0][0].toString(), "λ is wrong.");
    }
};

COVSTEINER_SUITE(WorkerTest)
#include "worker_test.moc"
