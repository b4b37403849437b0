-- AlterTable
ALTER TABLE "Project" ADD COLUMN "importReportId" INTEGER;

-- AlterTable
ALTER TABLE "Batch" ADD COLUMN "byFormerAccount" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN "sessionId" TEXT,
ADD COLUMN "warnings" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- AlterTable
ALTER TABLE "SavedView" ADD COLUMN "version" INTEGER NOT NULL DEFAULT 1;

-- CreateTable
CREATE TABLE "ImportReport" (
    "id" SERIAL NOT NULL,
    "fileName" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "importedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "warnings" JSON NOT NULL,

    CONSTRAINT "ImportReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AnsweredRequest" (
    "key" TEXT NOT NULL,
    "userId" INTEGER,
    "answeredAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "answer" TEXT NOT NULL,

    CONSTRAINT "AnsweredRequest_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE INDEX "AnsweredRequest_userId_idx" ON "AnsweredRequest"("userId");

-- AddForeignKey
ALTER TABLE "Project" ADD CONSTRAINT "Project_importReportId_fkey" FOREIGN KEY ("importReportId") REFERENCES "ImportReport"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AnsweredRequest" ADD CONSTRAINT "AnsweredRequest_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
